// Judges a student's result for one stage of a conversion. It is right if it meets the stage's goal, keeps the goals of
// the stages before, and has the same language. The last is undecidable, so an answer that can be neither proved nor
// refuted gets a verdict of its own. The recipe's result serves as a short cut and to find the rule to blame.
import { Budget } from "../../budget.ts";
import { InputError } from "../../errors.ts";
import { unlessPastLimit } from "../../grammar/attempt.ts";
import { distinctRules, type Grammar, type Rule, type Word } from "../../grammar/model.ts";
import { shortestWords } from "../../grammar/shortest-words.ts";
import { compareLanguages } from "../../language/compare.ts";
import { testGrammar } from "../../parse/test-grammar.ts";
import { convertGrammar, recipeFor } from "../convert-grammar.ts";
import { rulesAfter } from "../steps.ts";
import { exercisesOf } from "./exercises.ts";
import { GOALS, type GoalId } from "./goals.ts";
import { inNamesOf, rulesOnlyIn } from "./renaming.ts";
import { throughRule } from "./through-rule.ts";

/** `exercise` is an id from `exercisesOf`. */
export type Attempt = { to: string; recipe?: string; exercise: string; answer: Grammar };

/** A rule in the student's names: one that breaks a goal, helps to derive a wrong word, or is needed for a lost one. */
export type AttemptFault = { kind: "goal" | "wrong" | "missing"; rule: Rule; reason: string };

/** `derived` tells whether the answer has the word and should not, or lacks it. */
type Counterexample = { word: Word; derived: boolean };

export type Judgement =
  | { verdict: "right"; sameAsRecipe: boolean }
  /** The goals are met and no word up to this length differs, but no proof was found. */
  | { verdict: "right-so-far"; checkedUpTo: number }
  | { verdict: "wrong"; faults: AttemptFault[]; counterexample: Counterexample | null };

const MAX_WORK = 20_000_000;
const MAX_FAULTS = 8;
const MAX_SUSPECTS = 24;
const GLANCE = { maxWork: 20_000 };
const PROBE = { maxWork: 200_000 };

/** Throws an `InputError` if the conversion has no such exercise, and a `LimitError` if the grammars are too large. */
export function judgeAttempt(grammar: Grammar, { to, recipe, exercise, answer }: Attempt): Judgement {
  const { steps, droppedEpsilon } = convertGrammar(grammar, to, recipe);
  const exercises = exercisesOf(grammar, steps);
  const chosen = exercises.find(({ id }) => id === exercise);
  if (!chosen) {
    const ids = exercises.map(({ id }) => id).join(", ") || "none";
    throw new InputError(`exercise: this conversion has no exercise "${exercise}". It has: ${ids}.`);
  }
  const budget = new Budget(MAX_WORK, "Checking this answer", "Try a smaller grammar.");
  const attempt = { start: answer.start, rules: [...distinctRules(answer).keys()] };
  const model = inNamesOf(attempt, rulesAfter(grammar, steps, chosen.to), budget);
  const [extra, missing] = [rulesOnlyIn(attempt, model), rulesOnlyIn(model, attempt)];
  if (model.start === attempt.start && extra.length + missing.length === 0)
    return { verdict: "right", sameAsRecipe: true };

  for (const { body } of [...attempt.rules, ...model.rules]) budget.spend(MAX_SUSPECTS * body.length ** 2);
  const breaches = goalFaults(attempt, chosen.id, recipeFor(to, recipe).goals, model);
  const before = rulesAfter(grammar, steps, chosen.from);
  // Where the book gives ε up, an answer may follow it, or keep the language whole.
  const mayDrop = droppedEpsilon && chosen.id === "epsilon";
  const references = mayDrop ? [derives(attempt, []) ? before : model] : [model, before];
  const found = compareWith(attempt, references);
  const counterexample =
    "word" in found ? found : found.verdict === "right" ? null : probe(attempt, references[0]!, model, extra, missing);
  if (counterexample) {
    const blamed = counterexample.derived
      ? blame(attempt, extra, counterexample.word, "wrong", "It helps to derive a word outside the language.")
      : blame(model, missing, counterexample.word, "missing", "The textbook’s answer derives the lost word with it.");
    return { verdict: "wrong", faults: [...breaches, ...blamed], counterexample };
  }
  return breaches.length > 0 || "word" in found ? { verdict: "wrong", faults: breaches, counterexample } : found;
}

const derives = (grammar: Grammar, word: Word): boolean => testGrammar(grammar, [word])[0]!;

function goalFaults(attempt: Grammar, id: GoalId, order: GoalId[], model: Grammar): AttemptFault[] {
  // The way to Greibach's form gives up the shape of Chomsky's.
  const startsAfresh = id === "left-recursion" || id === "greibach";
  const earlier = startsAfresh ? [] : order.slice(0, order.indexOf(id));
  return [id, ...earlier.filter((goal) => GOALS[goal].breaches(model).length === 0)]
    .flatMap((goal) =>
      GOALS[goal].breaches(attempt).map(({ rule, reason }): AttemptFault => ({
        kind: "goal",
        rule,
        reason: goal === id ? reason : `${reason} That undoes “${GOALS[goal].title}”.`,
      })),
    )
    .slice(0, MAX_FAULTS);
}

/** The references all have one language, but a proof may be found for only one of them. */
function compareWith(attempt: Grammar, references: Grammar[]): Counterexample | Judgement {
  let checkedUpTo = -1;
  // Most answers are settled at a glance, which spares them the full search.
  const turns = [GLANCE, {}].flatMap((work) => references.map((grammar) => ({ grammar, work })));
  for (const { grammar, work } of turns) {
    const comparison = compareLanguages({ grammar: attempt }, { grammar }, work);
    if (comparison.verdict === "equal") return { verdict: "right", sameAsRecipe: false };
    if (comparison.verdict === "different")
      return { word: comparison.witness, derived: comparison.witnessIn === "first" };
    checkedUpTo = Math.max(checkedUpTo, comparison.checkedUpTo);
  }
  return { verdict: "right-so-far", checkedUpTo };
}

/** A slip in one rule may show only in words too long for the search, so each differing rule's own words are tried. */
function probe(
  attempt: Grammar,
  reference: Grammar,
  model: Grammar,
  extra: Rule[],
  missing: Rule[],
): Counterexample | null {
  const sides = [
    { source: attempt, rules: extra, other: reference, derived: true },
    { source: model, rules: missing, other: attempt, derived: false },
  ];
  for (const { source, rules, other, derived } of sides) {
    for (const rule of rules.slice(0, MAX_SUSPECTS)) {
      const word = unlessPastLimit(() =>
        shortestWords(throughRule(source, rule), 3, PROBE).find((each) => !derives(other, each)),
      );
      if (word) return { word, derived };
    }
  }
  return null;
}

/** The suspects without which the word is not derived, or else those that some derivation of it uses. */
function blame(
  grammar: Grammar,
  suspects: Rule[],
  word: Word,
  kind: AttemptFault["kind"],
  reason: string,
): AttemptFault[] {
  const used = suspects.slice(0, MAX_SUSPECTS).filter((rule) => derives(throughRule(grammar, rule), word));
  const needed = used.filter(
    (rule) => !derives({ ...grammar, rules: grammar.rules.filter((each) => each !== rule) }, word),
  );
  return (needed.length > 0 ? needed : used).slice(0, MAX_FAULTS).map((rule) => ({ kind, rule, reason }));
}
