// Puts the variables of both grammars in one class, and splits classes until the members of each have the same bodies
// when variables are read as their classes, as in minimising a finite automaton. Members of one class then have the same
// parse trees but for the names. A round is linear, and there are at most as many rounds as variables.
import type { Budget } from "../../budget.ts";
import { isVariable, sizeOf, type Numbered } from "../numbered.ts";
import type { Proof } from "./question.ts";
import { inlined, withoutLoops } from "./rewriting.ts";

function startsMerge(first: Numbered, second: Numbered, budget: Budget): boolean {
  let classes = [first, second].map((grammar) => grammar.map(() => 0));
  for (let count = 1; classes[0]![0] === classes[1]![0];) {
    const known = new Map<string, number>();
    const previous = classes;
    classes = [first, second].map((grammar, side) => {
      const classOf = (symbol: number): number => (isVariable(symbol) ? previous[side]![symbol]! : symbol);
      return grammar.map((bodies, head) => {
        budget.spend(2 * sizeOf(bodies));
        const shapes = new Set(bodies.map((body) => `(${body.map(classOf).join()})`));
        const key = classOf(head) + [...shapes].sort().join("");
        if (!known.has(key)) known.set(key, known.size);
        return known.get(key)!;
      });
    });
    if (known.size === count) return true;
    count = known.size;
  }
  return false;
}

function withoutAbbreviations(grammar: Numbered, budget: Budget): Numbered {
  const singles = [...grammar.keys()].filter((variable) => grammar[variable]!.length === 1);
  return inlined(grammar, singles, budget);
}

export const bySameRules: Proof = (question, budget) => {
  const [first, second] = [withoutLoops(question.first), withoutLoops(question.second)];
  // Numbering has already undone a plain renaming, so that case costs no budget however large the grammar is.
  if (JSON.stringify(first) === JSON.stringify(second)) {
    return "Apart from useless rules and the names of variables, the two have the same rules.";
  }
  const merging = "useless rules are dropped, and variables with the same rules are merged and renamed";
  if (startsMerge(first, second, budget)) return `The two have the same rules once ${merging}.`;
  return startsMerge(withoutAbbreviations(first, budget), withoutAbbreviations(second, budget), budget)
    ? `The two have the same rules once each variable with a single rule is replaced by its body, ${merging}.`
    : null;
};
