// Whether two nondeterministic finite automata accept the same words: run the subset construction on both at once, and
// see that each pair of subsets agrees on accepting. That holds exactly when their minimal automata are the same. The
// pairs can be exponentially many, and states are made only when they are reached.
import type { Budget } from "../../budget.ts";

/** A move on `null` reads nothing. */
export type Automaton = {
  starts: string[];
  accepts: (state: string) => boolean;
  movesFrom: (state: string) => [letter: number | null, to: string][];
};

/** Following a move costs about as much as this many look-ups. */
const MOVE_COST = 4;

function subsetAt(automaton: Automaton, seeds: string[], budget: Budget) {
  const states = new Set(seeds);
  const next = new Map<number, string[]>();
  for (const state of states) {
    for (const [letter, to] of automaton.movesFrom(state)) {
      budget.spend(MOVE_COST);
      if (letter === null) states.add(to);
      else if (next.has(letter)) next.get(letter)!.push(to);
      else next.set(letter, [to]);
    }
  }
  return { accepts: [...states].some(automaton.accepts), next };
}

export function acceptAlike(first: Automaton, second: Automaton, budget: Budget): boolean {
  const pairs = new Map<string, string[][]>();
  const reach = (pair: string[][]): void => {
    const sorted = pair.map((states) => [...new Set(states)].sort());
    const key = JSON.stringify(sorted);
    budget.spend(MOVE_COST + key.length / MOVE_COST);
    if (!pairs.has(key)) pairs.set(key, sorted);
  };
  reach([first.starts, second.starts]);
  for (const pair of pairs.values()) {
    const [left, right] = [subsetAt(first, pair[0]!, budget), subsetAt(second, pair[1]!, budget)];
    if (left.accepts !== right.accepts) return false;
    for (const letter of new Set([...left.next.keys(), ...right.next.keys()])) {
      reach([left.next.get(letter) ?? [], right.next.get(letter) ?? []]);
    }
  }
  return true;
}
