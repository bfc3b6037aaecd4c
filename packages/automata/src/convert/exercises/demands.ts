// What a title asks of an answer that no grammar shows by itself: which of its parts are new, and what they are used for.
import type { Budget } from "../../budget.ts";
import { firstAndFollow } from "../../grammar/lookaheads.ts";
import { type Grammar, type GrammarSymbol, type Rule, terminal, variablesOf } from "../../grammar/model.ts";
import { compareLanguages } from "../../language/compare.ts";
import { displayName, printRule } from "../../text/index.ts";
import type { Breach } from "./goals.ts";

/** `task` is a sentence for the student, and `before` the grammar that the stage begins with. */
export type Demand = { task: string; breaches: (answer: Grammar, before: Grammar, budget: Budget) => Breach[] };

const COMPARISON = { maxWork: 20_000 };

const epsilonRulesOf = ({ rules }: Grammar): Rule[] => rules.filter(({ body }) => body.length === 0);

export const NEW_START: Demand = {
  task: "It must be a variable that the grammar does not have yet.",
  breaches({ start, rules }, before) {
    const rule = rules.find(({ head }) => head === start);
    const reason = `It comes first and so makes ${displayName(start)} the start, which is not a new variable.`;
    return rule && variablesOf(before).includes(start) ? [{ rule, reason }] : [];
  },
};

export const NO_NEW_EPSILON_RULES: Demand = {
  task: "Add no ε-rule.",
  breaches(answer, before, budget) {
    const [old, own] = [new Set(variablesOf(before)), new Set(variablesOf(answer))];
    const had = new Set(epsilonRulesOf(before).map(({ head }) => head));
    // An old variable may go by another name, and is then known by its words.
    const gone = new Set([...had].filter((name) => !own.has(name)));
    const takesPlaceOf = (head: string, name: string): boolean => {
      budget.spend(COMPARISON.maxWork);
      const [now, then] = [
        { ...answer, start: head },
        { ...before, start: name },
      ];
      return (
        compareLanguages({ grammar: now }, { grammar: then }, COMPARISON).verdict !== "different" && gone.delete(name)
      );
    };
    return epsilonRulesOf(answer)
      .filter(({ head }) => (old.has(head) ? !had.has(head) : ![...gone].some((name) => takesPlaceOf(head, name))))
      .map((rule) => ({ rule, reason: "It is a new ε-rule, and this recipe does without those." }));
  },
};

/** S → X | Y with X → ab and Y → ac has moved the prefix out of sight, and not pulled it out. */
export const NO_HIDDEN_PREFIXES: Demand = {
  task: "Nor may they do so by way of new variables.",
  breaches(answer, before, budget) {
    const old = new Set(variablesOf(before));
    // With the old variables taken for terminals, FIRST looks through the new ones only.
    const opaque = (body: GrammarSymbol[]): GrammarSymbol[] =>
      body.map((symbol) =>
        symbol.kind === "variable" && !old.has(symbol.name) ? symbol : terminal(symbol.kind[0] + symbol.name),
      );
    const rules = answer.rules.map(({ head, body }) => ({ head, body: opaque(body) }));
    const sets = new Map(firstAndFollow({ ...answer, rules }, budget).first.map((set) => [set.variable, set]));
    const earlier = new Map<string, Rule>();
    return answer.rules.flatMap((rule, index) => {
      const beginnings = new Set<string>();
      for (const { kind, name } of rules[index]!.body) {
        const { terminals, epsilon } = kind === "variable" ? sets.get(name)! : { terminals: [name], epsilon: false };
        budget.spend(terminals.length);
        for (const each of terminals) beginnings.add(each);
        if (!epsilon) break;
      }
      const keyOf = (beginning: string): string => JSON.stringify([rule.head, beginning]);
      const shared = [...beginnings].find((beginning) => earlier.has(keyOf(beginning)));
      if (shared === undefined) {
        for (const beginning of beginnings) earlier.set(keyOf(beginning), rule);
        return [];
      }
      const other = printRule(earlier.get(keyOf(shared))!);
      return [{ rule, reason: `It can begin with ${displayName(shared.slice(1))}, and so can ${other}.` }];
    });
  },
};
