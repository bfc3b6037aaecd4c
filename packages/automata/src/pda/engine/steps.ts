// Splits each move into steps that look at one input symbol and pop or push one stack symbol, at most. The steps of a
// move are chained through states of their own, numbered after the machine's. Moves that begin alike share those steps,
// so a variable with many rules is popped once. The result is linear in the machine's size.
import { ANY, NO_SYMBOL, type CompiledMove, type Machine } from "./machine.ts";
import { NONE } from "./tables.ts";

export type Step = {
  id: number;
  to: number;
  look: number;
  /** Whether the symbol looked at is consumed. */
  reads: boolean;
  /** At least one of `pop` and `push` is `NO_SYMBOL`. */
  pop: number;
  push: number;
  /** The index of the transition that this step completes, or `NONE`. */
  transition: number;
  /** 1 for a move's last step and 0 for the others, so that costs add up to moves. */
  cost: number;
};

/** The steps out of one state: those that pop nothing, and the others by the symbol that they pop. */
export type Outgoing = { free: Step[]; byTop: Map<number, Step[]> | null };

export class Steps {
  readonly all: Step[] = [];
  readonly from: Outgoing[] = [];

  constructor({ movesFrom }: Machine) {
    const shared = new Map<string, number>();
    while (this.from.length < movesFrom.length) this.#addState();
    for (const [state, moves] of movesFrom.entries()) for (const move of moves) this.#split(state, move, shared);
  }

  #split(state: number, move: CompiledMove, shared: Map<string, number>): void {
    const length = Math.max(1, move.read.length, move.pop.length + move.push.length);
    for (let i = 0; i < length; i++) {
      const look = i === 0 ? move.look : (move.read[i] ?? ANY);
      const reads = i < move.read.length;
      const pop = move.pop[i] ?? NO_SYMBOL;
      const push = i < move.pop.length ? NO_SYMBOL : (move.push[i - move.pop.length] ?? NO_SYMBOL);
      const id = this.all.length;
      if (i === length - 1) {
        this.#addStep(state, { id, to: move.to, look, reads, pop, push, transition: move.index, cost: 1 });
        return;
      }
      const key = `${state} ${look} ${reads} ${pop} ${push}`;
      if (!shared.has(key)) {
        const to = this.#addState();
        shared.set(key, to);
        this.#addStep(state, { id, to, look, reads, pop, push, transition: NONE, cost: 0 });
      }
      state = shared.get(key)!;
    }
  }

  #addState(): number {
    return this.from.push({ free: [], byTop: null }) - 1;
  }

  #addStep(state: number, step: Step): void {
    const outgoing = this.from[state]!;
    this.all.push(step);
    if (step.pop === NO_SYMBOL) outgoing.free.push(step);
    else if (outgoing.byTop?.has(step.pop)) outgoing.byTop.get(step.pop)!.push(step);
    else (outgoing.byTop ??= new Map()).set(step.pop, [step]);
  }
}
