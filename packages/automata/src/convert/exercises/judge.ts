// Judges a student's result for one stage of a conversion. It is right if it meets the stage's goal and demands, keeps the
// goals of the stages before, and has the same language. The last is undecidable, so an answer that can be neither proved
// nor refuted gets a verdict of its own. The recipe's result serves as a short cut and to find the rule to blame.
import { Budget } from "../../budget.ts";
import { InputError } from "../../errors.ts";
import { unlessPastLimit } from "../../grammar/attempt.ts";
import { distinctRules, type Grammar, type Rule, ruleKey, type Word } from "../../grammar/model.ts";
import { shortestWords } from "../../grammar/shortest-words.ts";
import { withoutUseless } from "../../grammar/useless.ts";
import { compareLanguages } from "../../language/compare.ts";
import { testGrammar } from "../../parse/test-grammar.ts";
import { printRule } from "../../text/index.ts";
import { convertGrammar, recipeFor } from "../convert-grammar.ts";
import type { Recipe } from "../recipes.ts";
import { rulesAfter } from "../steps.ts";
import { demandsAt, exercisesOf } from "./exercises.ts";
import { type Breach, GOALS, type GoalId } from "./goals.ts";
import { inNamesOf, rulesOnlyIn } from "./renaming.ts";
import { throughRule } from "./through-rule.ts";

/** `exercise` is an id from `exercisesOf`. */
export type Attempt = { to: string; recipe?: string; exercise: string; answer: Grammar };

/**
 * A rule of the answer that breaks a goal or helps to derive a wrong word, or one of the textbook's that derives a lost
 * word. The last is in the student's names only where the answer is the textbook's, less some rules.
 */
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
  const textbook = rulesAfter(grammar, steps, chosen.to);
  const model = inNamesOf(attempt, textbook, budget);
  const [extra, missing] = [rulesOnlyIn(attempt, model), rulesOnlyIn(model, attempt)];
  if (model.start === attempt.start && extra.length + missing.length === 0)
    return { verdict: "right", sameAsRecipe: true };

  for (const { body } of [...attempt.rules, ...model.rules]) budget.spend(MAX_SUSPECTS * body.length ** 2);
  const before = rulesAfter(grammar, steps, chosen.from);
  const stage = { id: chosen.id, recipe: recipeFor(to, recipe), isLast: chosen === exercises.at(-1), before, textbook };
  const breaches = goalFaults(attempt, stage, budget);
  // Where the book gives ε up, an answer may follow it, or keep the language whole.
  const mayDrop = droppedEpsilon && chosen.id === "epsilon";
  const references = mayDrop ? [derives(attempt, []) ? before : model] : [model, before];
  const found = compareWith(attempt, references);
  const counterexample =
    "word" in found ? found : found.verdict === "right" ? null : probe(attempt, references[0]!, model, extra, missing);
  if (counterexample) {
    const blamed = counterexample.derived
      ? blame(attempt, extra, counterexample.word, "wrong", "It helps to derive a word outside the language.")
      : lacking(attempt, textbook, model, counterexample.word);
    return { verdict: "wrong", faults: [...breaches, ...blamed], counterexample };
  }
  return breaches.length > 0 || "word" in found ? { verdict: "wrong", faults: breaches, counterexample } : found;
}

const derives = (grammar: Grammar, word: Word): boolean => testGrammar(grammar, [word])[0]!;

type Stage = { id: GoalId; recipe: Recipe; isLast: boolean; before: Grammar; textbook: Grammar };

/** Each rule that breaks something, with its first reason. */
function goalFaults(attempt: Grammar, { id, recipe, isLast, before, textbook }: Stage, budget: Budget): AttemptFault[] {
  // No rules at all may give the right language, but they add no start variable.
  if (
    id === "start" &&
    withoutUseless(before).rules.length === 0 &&
    !attempt.rules.some(({ head }) => head === attempt.start)
  )
    return [{ kind: "missing", rule: textbook.rules[0]!, reason: "The textbook’s answer begins with it." }];
  const { goals } = recipe;
  const besides = (others: GoalId[], remark: (title: string) => string): Breach[] =>
    others
      .map((goal) => GOALS[goal])
      .filter(({ breaches }) => breaches(textbook).length === 0)
      .flatMap(({ title, breaches }) =>
        breaches(attempt).map(({ rule, reason }) => ({ rule, reason: `${reason} ${remark(title)}` })),
      );
  // The way to Greibach's form gives up the shape of Chomsky's.
  const earlier = id === "left-recursion" || id === "greibach" ? [] : goals.slice(0, goals.indexOf(id));
  const later = goals.includes("greibach") ? goals.slice(-1) : goals.slice(goals.indexOf(id) + 1);
  const all = [
    ...GOALS[id].breaches(attempt),
    ...demandsAt(id, recipe).flatMap(({ breaches }) => breaches(attempt, before, budget)),
    ...besides(earlier, (title) => `That undoes “${title}”.`),
    ...besides(isLast ? later : [], () => "This is the last phase, so no later one would mend that."),
  ];
  const faults = new Map<Rule, AttemptFault>();
  for (const breach of all) if (!faults.has(breach.rule)) faults.set(breach.rule, { kind: "goal", ...breach });
  return [...faults.values()].slice(0, MAX_FAULTS);
}

/** The textbook's rules for a word that the answer has lost. `model` is `textbook` in a guess at the student's names. */
function lacking(attempt: Grammar, textbook: Grammar, model: Grammar, word: Word): AttemptFault[] {
  // A guess that does not account for the whole answer would put rules in the textbook's mouth.
  const isSure = model.start === attempt.start && rulesOnlyIn(attempt, model).length === 0;
  const source = isSure ? model : textbook;
  const reason = "The textbook’s answer derives the lost word with it.";
  return blame(source, rulesOnlyIn(source, attempt), word, "missing", reason).map((fault) => {
    const original = textbook.rules[source.rules.indexOf(fault.rule)]!;
    if (ruleKey(original) === ruleKey(fault.rule)) return fault;
    return {
      ...fault,
      reason: `The textbook’s answer writes it as ${printRule(original)}, and derives the lost word with it.`,
    };
  });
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
