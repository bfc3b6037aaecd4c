import { Budget } from "../../budget.ts";
import { InputError } from "../../errors.ts";
import type { Word } from "../../grammar/model.ts";
import { checkPda } from "../check.ts";
import type { Configuration, Pda, Transition } from "../model.ts";

const MAX_SYMBOLS_PUSHED = 20_000_000;

/** Where a run, given as indices of transitions, leads from the start. */
export function configurationAfter(pda: Pda, word: Word, run: number[]): Configuration {
  checkPda(pda);
  const budget = new Budget(MAX_SYMBOLS_PUSHED, "Replaying this run", "Try a shorter run.");
  const stack = pda.initialStack.toReversed();
  let state = pda.start;
  let position = 0;

  const obstacleTo = ({ from, read, peek, pop }: Transition): string | null => {
    if (from !== state) return `it leaves "${from}", and the machine is in "${state}"`;
    if (read.some((symbol, i) => symbol !== word[position + i])) return `"${read.join(" ")}" is not next in the input`;
    if (peek && "symbol" in peek && peek.symbol !== word[position]) return `"${peek.symbol}" is not next in the input`;
    if (peek && "end" in peek && position < word.length) return "the input has not ended";
    if (pop.some((symbol, i) => symbol !== stack.at(-1 - i))) return `"${pop.join(" ")}" is not on top of the stack`;
    return null;
  };

  for (const [move, index] of run.entries()) {
    const transition = pda.transitions[index];
    if (!transition) throw new InputError(`run[${move}]: the machine has no transition ${index}.`);
    const obstacle = obstacleTo(transition);
    if (obstacle) throw new InputError(`run[${move}]: transition ${index} does not apply, because ${obstacle}.`);
    const { to, read, pop, push } = transition;
    budget.spend(push.length);
    state = to;
    position += read.length;
    stack.length -= pop.length;
    for (let i = push.length - 1; i >= 0; i--) stack.push(push[i]!);
  }
  return { state, position, stack: stack.reverse() };
}
