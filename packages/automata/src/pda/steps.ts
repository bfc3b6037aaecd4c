// Splits each move into steps that look at one input symbol and pop or push one stack symbol, at most. The steps of a
// move are chained through states of their own, numbered after the machine's. The result is linear in the machine's size.
import { ANY, NO_SYMBOL, type CompiledMove, type Machine } from "./machine.ts";

export type Step = {
  id: number;
  to: number;
  look: number;
  /** Whether the symbol looked at is consumed. */
  reads: boolean;
  /** At least one of `pop` and `push` is `NO_SYMBOL`. */
  pop: number;
  push: number;
  /** The index of the transition that this step is part of. */
  transition: number;
  /** 1 for a move's last step and 0 for the others, so that costs add up to moves. */
  cost: number;
};

export class Steps {
  readonly all: Step[] = [];
  /** For each state, its steps by the symbol that they pop. */
  readonly #byPop: Map<number, Step[]>[];
  /** For each state, the answers of `from` so far. */
  readonly #byTop: Step[][][];

  constructor({ movesFrom }: Machine) {
    this.#byPop = movesFrom.map(() => new Map());
    for (const [state, moves] of movesFrom.entries()) for (const move of moves) this.#split(state, move);
    this.#byTop = this.#byPop.map(() => []);
  }

  /** The steps out of a state that suit the top of the stack. */
  from(state: number, top: number): Step[] {
    return (this.#byTop[state]![top] ??= this.#suiting(state, top));
  }

  #suiting(state: number, top: number): Step[] {
    const popping = (symbol: number): Step[] => this.#byPop[state]!.get(symbol) ?? [];
    return top === NO_SYMBOL ? popping(top) : popping(NO_SYMBOL).concat(popping(top));
  }

  #split(from: number, { index, to, look, read, pop, push }: CompiledMove): void {
    const length = Math.max(1, read.length, pop.length + push.length);
    for (let i = 0, state = from; i < length; i++) {
      const last = i === length - 1;
      const step: Step = {
        id: this.all.length,
        to: last ? to : this.#byPop.push(new Map()) - 1,
        look: i === 0 ? look : (read[i] ?? ANY),
        reads: i < read.length,
        pop: pop[i] ?? NO_SYMBOL,
        push: i < pop.length ? NO_SYMBOL : (push[i - pop.length] ?? NO_SYMBOL),
        transition: index,
        cost: last ? 1 : 0,
      };
      this.all.push(step);
      const byPop = this.#byPop[state]!;
      if (!byPop.get(step.pop)?.push(step)) byPop.set(step.pop, [step]);
      state = step.to;
    }
  }
}
