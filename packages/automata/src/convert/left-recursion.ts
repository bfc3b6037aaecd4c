// Removes left recursion by substituting in order, within each group of variables that begin with one another, so that
// no other rule changes. That method fails on two things, which therefore go first: recursion hidden behind nullable
// symbols (S → ASa with A nullable), and cycles (A derives A alone). Those stages are polynomial; substitution can be
// exponential in the size of a group.
import { type Rule, variable } from "../grammar/model.ts";
import { inferInRounds } from "../grammar/rounds.ts";
import { displayName, printRule } from "../text/index.ts";
import { groupsOf } from "./groups.ts";
import { Nonempty } from "./nonempty.ts";
import type { Change, Phase, Recorder } from "./recorder.ts";
import { isUnit, unitTargets, variablesIn } from "./shapes.ts";
import { type Repetition, substituteInOrder } from "./substitution.ts";
import { listNames, listRules, printBody } from "./wording.ts";

const HIDDEN = "Uncover hidden left recursion";
const CYCLES = "Remove cycles";

export const removeLeftRecursion =
  (repetition: Repetition): Phase =>
  (recorder) => {
    const nonempty = new Nonempty(recorder);
    const addsNoEpsilon = repetition === "epsilon-free";
    uncoverHiddenRecursion(recorder, nonempty);
    // A new variable for the nonempty words of another can bring cycles of its own.
    while (uncoverCycles(recorder, nonempty));
    for (const group of groupsOf(recorder, unitTargets)) {
      breakUnitCycle(recorder, addsNoEpsilon ? withEpsilonRuleLast(recorder, group) : group);
    }
    for (const written of groupsOf(recorder, ({ body }) => variablesIn(body.slice(0, 1)))) {
      const group = addsNoEpsilon ? withUnitRulesForwards(recorder, written, nonempty) : written;
      if (group.length > 1) recorder.endStep("Order the variables", () => explainOrder(group));
      substituteInOrder(recorder, group, repetition);
    }
  };

/** The last of a cycle takes all its bodies, so an ε-rule among them must be its own. */
function withEpsilonRuleLast(recorder: Recorder, group: string[]): string[] {
  const last = group.findLast((head) => recorder.rulesOf(head).some(({ body }) => body.length === 0));
  return last === undefined ? group : [...group.filter((head) => head !== last), last];
}

/** Substituting a nullable B into A → B could give A → ε, so A goes before B. Unit rules make no cycles by now. */
function withUnitRulesForwards(recorder: Recorder, group: string[], nonempty: Nonempty): string[] {
  const inferences = new Map(group.map((name) => [name, { conclusion: name, premises: [] as string[] }]));
  for (const rule of group.flatMap((head) => recorder.rulesOf(head))) {
    if (isUnit(rule) && nonempty.nullablePrefix(rule.body) === 1)
      inferences.get(rule.body[0]!.name)?.premises.push(rule.head);
  }
  return inferInRounds([...inferences.values()]).flat();
}

const explainOrder = (group: string[]): string =>
  `${listNames(group)} are left-recursive through one another. Take them in this order, ` +
  "and rewrite each until its rules begin neither with itself nor with an earlier one.";

/** Each rule that leads back to its head, with the last of its variables under `leadsTo` that does, by its index. */
function rulesOnLoops(recorder: Recorder, leadsTo: (rule: Rule) => string[]): [Rule, number][] {
  return groupsOf(recorder, leadsTo).flatMap((group) => {
    const members = new Set(group);
    return group
      .flatMap((head) => recorder.rulesOf(head))
      .map((rule): [Rule, number] => [rule, leadsTo(rule).findLastIndex((name) => members.has(name))])
      .filter(([, index]) => index >= 0);
  });
}

function uncoverHiddenRecursion(recorder: Recorder, nonempty: Nonempty): void {
  const leftCorners = ({ body }: Rule): string[] => variablesIn(body.slice(0, nonempty.nullablePrefix(body) + 1));
  for (const [rule, hiding] of rulesOnLoops(recorder, leftCorners).filter(([, index]) => index > 0)) {
    const { head, body } = rule;
    const bodies = nonempty.cases(body, hiding);
    nonempty.defineTwins(HIDDEN, rule);
    recorder.replace([rule], head, bodies);
    const explain = (): string =>
      `In ${printRule(rule)}, ${printBody(body.slice(0, hiding))} can vanish and leave ` +
      `${displayName(body[hiding]!.name)} in front, which is left recursion of ${displayName(head)}. ` +
      `Write out the cases: ${listRules(bodies.map((each) => ({ head, body: each })))}.`;
    recorder.endStep(HIDDEN, explain, rule);
  }
}

/** Rewrites A → Bα on a cycle, where α is nullable, so that only unit rules make cycles. Tells whether it found any. */
function uncoverCycles(recorder: Recorder, nonempty: Nonempty): boolean {
  const leftAlone = ({ body }: Rule): string[] =>
    nonempty.nullablePrefix(body.slice(1)) === body.length - 1 ? variablesIn(body.slice(0, 1)) : [];
  const found = rulesOnLoops(recorder, leftAlone).filter(([rule]) => !isUnit(rule));
  for (const [rule] of found) {
    const { head } = rule;
    const [first, rest] = [rule.body[0]!, rule.body.slice(1)];
    const bodies = nonempty.cases(rest, rest.length).map((ending) => [first, ...ending]);
    nonempty.defineTwins(CYCLES, rule);
    recorder.replace([rule], head, bodies);
    const explain = (): string =>
      `In ${printRule(rule)}, ${printBody(rest)} can vanish, and then ${displayName(head)} derives itself alone. ` +
      `Write out the cases: ${listRules(bodies.map((body) => ({ head, body })))}.`;
    recorder.endStep(CYCLES, explain, rule);
  }
  return found.length > 0;
}

/** Variables on a cycle of unit rules have the same words. The last takes all their bodies, and the others lead to it. */
function breakUnitCycle(recorder: Recorder, group: string[]): void {
  const members = new Set(group);
  const last = group.at(-1)!;
  const isOnCycle = (rule: Rule): boolean => isUnit(rule) && members.has(rule.body[0]!.name);
  const rules = group.flatMap((head) => recorder.rulesOf(head));
  const closing = rules.filter((rule) => isOnCycle(rule) && (rule.head === last || rule.body[0]!.name !== last));
  if (closing.length === 0) return;
  recorder.replace(
    closing,
    last,
    rules.filter((rule) => !isOnCycle(rule)).map(({ body }) => body),
  );
  for (const head of group.slice(0, -1)) recorder.add({ head, body: [variable(last)] });
  const name = displayName(last);
  const explain = ({ added }: Change): string =>
    group.length === 1
      ? `Remove ${listRules(closing)}. It only rewrites ${name} as itself, so nothing takes its place.`
      : `${listNames(group)} derive one another by unit rules, so they have the same words. Let ${name} have all ` +
        `their other right-hand sides, and the rest lead to ${name}: remove ${listRules(closing)}` +
        (added.length > 0 ? `, and add ${listRules(added)}.` : ".");
  recorder.endStep(CYCLES, explain, closing.at(-1));
}
