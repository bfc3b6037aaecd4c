// Two transitions from one state apply to a common configuration exactly when one's input is a prefix of the other's
// and one's pop is a prefix of the other's. Transitions are filed by next symbol and top, so that only those that agree
// on both are compared: the cost is about the machine's size plus the number of conflicts.
import type { Budget } from "../../budget.ts";
import { ANY, NO_SYMBOL, type CompiledMove, type Machine } from "../engine/machine.ts";
import { transitionKey } from "../model.ts";

/** The drawer that holds every transition, whatever its symbol. */
const ALL = "all";

const isPrefixEitherWay = (a: number[], b: number[]): boolean => a.every((symbol, i) => symbol === (b[i] ?? symbol));

/** Each pair of different transitions in conflict, the earlier first. A transition that is listed twice is one transition. */
export function* conflictsOf({ pda, moves }: Machine, budget: Budget): Generator<[number, number]> {
  const drawers = new Map<string, CompiledMove[]>();
  const identities = new Map<string, number>();
  const identityOf = pda.transitions.map((transition, index) => {
    const key = transitionKey(transition);
    return identities.get(key) ?? identities.set(key, index).get(key)!;
  });
  for (const move of moves) {
    const { index, look, read, pop } = move;
    const top = pop[0] ?? NO_SYMBOL;
    const keys = (looks: (number | string)[], tops: (number | string)[]): string[] =>
      looks.flatMap((a) => tops.map((b) => `${a} ${b} ${pda.transitions[index]!.from}`));
    for (const key of keys(look === ANY ? [ALL] : [look, ANY], top === NO_SYMBOL ? [ALL] : [top, NO_SYMBOL])) {
      for (const other of drawers.get(key) ?? []) {
        budget.spend(1 + read.length + pop.length);
        if (identityOf[other.index] === identityOf[index]) continue;
        if (isPrefixEitherWay(read, other.read) && isPrefixEitherWay(pop, other.pop)) yield [other.index, index];
      }
    }
    for (const key of keys([look, ALL], [top, ALL])) {
      if (!drawers.has(key)) drawers.set(key, []);
      drawers.get(key)!.push(move);
    }
  }
}
