// Knuth's canonical LR(1) automaton, explored breadth first. The grammar is LR(1) if no state has two actions for one
// lookahead. There can be exponentially many states, so the search is budgeted.
import type { Budget } from "../budget.ts";
import { END, START } from "../parse/compile.ts";
import { unlessPastLimit } from "./attempt.ts";
import { type Lookahead, type Lookaheads, lookaheadsAsWritten, maskOf } from "./lookaheads.ts";
import { closure, firstKernel, type Items, keyOf, successors } from "./lr1-items.ts";
import { type Grammar, type GrammarSymbol, terminal, variable } from "./model.ts";

export type Lr1Conflict = {
  /** In an `accept-reduce` conflict the parser could stop, or reduce further and come back to the start variable. */
  kind: "shift-reduce" | "reduce-reduce" | "accept-reduce";
  /** The indexes of all the rules in conflict, and of those among them that could be reduced by. */
  rules: number[];
  reduce: number[];
  lookahead: Lookahead;
  /** A shortest content of the parser's stack, bottom first, at which the conflict arises. */
  prefix: GrammarSymbol[];
};

type State = { kernel: Items; parent: State | null; symbol: number };

const MAX_CONFLICTS = 50;

/**
 * Empty exactly when the grammar is LR(1), and so unambiguous. Useless rules take part, and a repeated rule counts
 * once. The list ends at 50 conflicts or when the budget does; a budget that ends before any is found throws.
 */
export function lr1Conflicts(grammar: Grammar, budget: Budget): Lr1Conflict[] {
  const search = conflictsOf(lookaheadsAsWritten(grammar, budget), budget);
  const conflicts: Lr1Conflict[] = [];
  let next: IteratorResult<Lr1Conflict> | null = search.next();
  while (next && !next.done && conflicts.push(next.value) < MAX_CONFLICTS) next = unlessPastLimit(() => search.next());
  return conflicts;
}

function* conflictsOf(sets: Lookaheads, budget: Budget): Generator<Lr1Conflict> {
  const { variables, terminals } = sets.compiled;
  const terminalNames = [...terminals.keys()];
  const named = (symbol: number): GrammarSymbol =>
    symbol >= START ? variable(variables[symbol]!) : terminal(terminalNames[END - 1 - symbol]!);
  const first: State = { kernel: firstKernel(sets), parent: null, symbol: END };
  const states = [first];
  const known = new Set<string>();
  const reported = new Set<string>();

  for (const state of states) {
    const items = closure(sets, state.kernel, budget);
    const accepts = state.parent === first && state.symbol === START;
    for (const conflict of conflictsAmong(sets, items, accepts, budget)) {
      const key = JSON.stringify(conflict);
      if (reported.has(key)) continue;
      reported.add(key);
      const prefix: GrammarSymbol[] = [];
      for (let at = state; at.parent; at = at.parent) prefix.push(named(at.symbol));
      yield { ...conflict, prefix: prefix.reverse() };
    }

    for (const [symbol, kernel] of successors(sets, items)) {
      // The accepting state also holds S′ → S•, which sets it apart from any other with the same dots.
      const key = (state === first && symbol === START ? "accept" : "") + keyOf(kernel);
      if (!known.has(key)) states.push({ kernel, parent: state, symbol });
      known.add(key);
    }
  }
}

function* conflictsAmong(
  sets: Lookaheads,
  items: Items,
  accepts: boolean,
  budget: Budget,
): Generator<Omit<Lr1Conflict, "prefix">> {
  const { symbolAt, ruleAt, terminals } = sets.compiled;
  const dots = [...items.keys()];
  const finished = dots.filter((dot) => symbolAt[dot] === END);
  if (finished.length === 0) return;
  let taken = accepts ? maskOf(END) : 0n;
  for (const dot of dots) if (symbolAt[dot]! < END) taken |= maskOf(symbolAt[dot]!);
  let contested = 0n;
  for (const dot of finished) {
    contested |= taken & items.get(dot)!;
    taken |= items.get(dot)!;
  }

  const rulesAt = (some: number[]): number[] => [...new Set(some.map((dot) => ruleAt[dot]!))].sort((a, b) => a - b);
  for (const lookahead of sets.list(contested)) {
    budget.spend(dots.length * sets.maskWork);
    const symbol = lookahead === null ? END : terminals.get(lookahead)!;
    const reducing = finished.filter((dot) => (items.get(dot)! & maskOf(symbol)) !== 0n);
    const shifting = symbol === END ? [] : dots.filter((dot) => symbolAt[dot] === symbol);
    const kind = shifting.length > 0 ? "shift-reduce" : reducing.length > 1 ? "reduce-reduce" : "accept-reduce";
    yield { kind, rules: rulesAt([...reducing, ...shifting]), reduce: rulesAt(reducing), lookahead };
  }
}
