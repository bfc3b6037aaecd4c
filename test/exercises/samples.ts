// Each kind of exercise brings its samples in kinds/, in a file of its name. A kind without one fails every test that loads this.
import { EXERCISE_KINDS, printRule, readGrammar } from "@stackroom/automata";
import { setAnswerSteps } from "@stackroom/document";

export const KEY = "answer";

/**
 * `samples` lists `{task, reference, right, wrong}` as the API takes them. `right` and `wrong` have `enter(doc)`, which
 * makes that answer as an editor would; `right` has the `lines` that it is saved as, and `wrong` its `mistake`'s code.
 * `slip(exercise, solution)` is what a student might hand in for one of the library's exercises.
 */
export const samplesOf = (kind: string) => import(`./kinds/${kind}.ts`);

export const KINDS = Object.keys(EXERCISE_KINDS);

/** Enters a derivation, each step as its place and its rule. */
export function derive(doc, which: number, ...steps: [number, string][]): void {
  const printed = steps.map(([at, rule]) => ({ at, rule: printRule(readGrammar(rule).grammar.rules[0]) }));
  setAnswerSteps(doc, KEY, which, printed);
}
