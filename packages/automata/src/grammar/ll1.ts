// The predictive parser's table. A → α goes in row A under each terminal of FIRST(α), and under FOLLOW(A) too if α
// derives ε. The grammar is LL(1) if no cell holds two rules. The cost is the size of the table.
import type { Budget } from "../budget.ts";
import { type Lookahead, lookaheadsAsWritten } from "./lookaheads.ts";
import type { Grammar } from "./model.ts";

/** `rules` are indexes into the grammar's rules. */
export type Ll1Cell = { variable: string; lookahead: Lookahead; rules: number[] };
/** `table` has the cells that are not empty, and `conflicts` those with several rules. */
export type Ll1Table = { holds: boolean; table: Ll1Cell[]; conflicts: Ll1Cell[] };

const WORK_PER_ENTRY = 10;

/** Useless rules take part, and a repeated rule counts once. A grammar for which this holds is unambiguous. */
export function ll1Table(grammar: Grammar, budget: Budget): Ll1Table {
  const sets = lookaheadsAsWritten(grammar, budget);
  const { variables, firstDots, ruleAt } = sets.compiled;
  const table = firstDots.flatMap((dots, head) => {
    const row = new Map<Lookahead, Ll1Cell>();
    for (const dot of dots) {
      for (const lookahead of sets.list(sets.at(dot, sets.follow[head]!))) {
        budget.spend(WORK_PER_ENTRY);
        if (!row.has(lookahead)) row.set(lookahead, { variable: variables[head]!, lookahead, rules: [] });
        row.get(lookahead)!.rules.push(ruleAt[dot]!);
      }
    }
    return [...row.values()];
  });
  const conflicts = table.filter(({ rules }) => rules.length > 1);
  return { holds: conflicts.length === 0, table, conflicts };
}
