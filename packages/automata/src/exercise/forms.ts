// Which rules keep a grammar from a form, and one grammar in that form. Judging is linear in the grammar.
import { convertGrammar } from "../convert/convert-grammar.ts";
import { type Breach, GOALS } from "../convert/exercises/goals.ts";
import { unlessPastLimit } from "../grammar/attempt.ts";
import { componentIndexes, stronglyConnected } from "../grammar/components.ts";
import { distinctRules, type Grammar, type Rule, variablesOf } from "../grammar/model.ts";
import { cnfViolations } from "../grammar/normal-forms.ts";
import { nullableRounds } from "../grammar/rounds.ts";
import { withoutUseless } from "../grammar/useless.ts";
import { displayName } from "../text/index.ts";
import { withEpsilon } from "./languages.ts";
import type { Fault, GrammarForm } from "./model.ts";

type Judge = (grammar: Grammar) => Breach[];

const notChomsky: Judge = (grammar) =>
  cnfViolations(grammar).map(({ rule, reason }) => ({ rule: grammar.rules[rule]!, reason }));

/** Also finds the rules that the start reaches only through rules that cannot finish. */
const unused: Judge = (grammar) => {
  const useful = new Set(withoutUseless(grammar).rules);
  const reason = "No derivation of a word uses it.";
  return grammar.rules.filter((rule) => !useful.has(rule)).map((rule) => ({ rule, reason }));
};

/** Every rule on a cycle of leftmost variables, where `findLeftRecursion` gives one example of each cycle. */
const leftRecursive: Judge = (grammar) => {
  const numbers = new Map(variablesOf(grammar).map((name, number) => [name, number]));
  const nullable = new Set(nullableRounds(grammar).flat());
  const leadersOf = ({ body }: Rule): number[] => {
    const solid = body.findIndex(({ kind, name }) => kind === "terminal" || !nullable.has(name));
    const front = solid < 0 ? body : body.slice(0, solid + 1);
    return front.filter(({ kind }) => kind === "variable").map(({ name }) => numbers.get(name)!);
  };
  const successors = Array.from(numbers, (): number[] => []);
  for (const rule of grammar.rules) for (const to of leadersOf(rule)) successors[numbers.get(rule.head)!]!.push(to);
  const componentOf = componentIndexes(stronglyConnected(successors));
  return grammar.rules
    .filter((rule) => leadersOf(rule).some((to) => componentOf[to] === componentOf[numbers.get(rule.head)!]))
    .map((rule) => ({ rule, reason: `With it, ${displayName(rule.head)} derives a string that begins with itself.` }));
};

const USELESS = [GOALS.generating.breaches, GOALS.reachable.breaches, unused];

const JUDGES: Record<GrammarForm, Judge[]> = {
  "no-epsilon": [GOALS.epsilon.breaches],
  "no-unit": [GOALS.unit.breaches],
  "no-useless": USELESS,
  clean: [GOALS.epsilon.breaches, GOALS.unit.breaches, ...USELESS],
  cnf: [notChomsky],
  gnf: [GOALS.greibach.breaches],
  "no-left-recursion": [leftRecursive],
  "left-factored": [GOALS.factored.breaches],
};

/** Each rule that breaks the form, with its first reason. A rule that is written twice is one rule. */
export function formFaults(grammar: Grammar, form: GrammarForm): Omit<Fault, "code">[] {
  const indexes = distinctRules(grammar);
  const distinct = { start: grammar.start, rules: [...indexes.keys()] };
  const reasons = new Map<number, string>();
  for (const { rule, reason } of JUDGES[form].flatMap((judge) => judge(distinct))) {
    if (!reasons.has(indexes.get(rule)!)) reasons.set(indexes.get(rule)!, reason);
  }
  return [...reasons].map(([index, reason]) => ({ index, reason })).sort((a, b) => a.index - b.index);
}

export const isInForm = (grammar: Grammar, form: GrammarForm): boolean => formFaults(grammar, form).length === 0;

const TIDY_RULES = 60;

/** A grammar in the form with exactly the same language: the grammar itself, if it will do. */
export function inForm(grammar: Grammar, form: GrammarForm): Grammar {
  if (isInForm(grammar, form)) return grammar;
  const by = (recipe?: string): Grammar => {
    const { grammar: converted, droppedEpsilon } = convertGrammar(grammar, form, recipe);
    return droppedEpsilon ? withoutUseless(withEpsilon(converted)) : converted;
  };
  if (form !== "cnf" && form !== "gnf") return by();
  const textbook = unlessPastLimit(() => withoutUseless(by()));
  return textbook && textbook.rules.length <= TIDY_RULES ? textbook : withoutUseless(by("compact"));
}
