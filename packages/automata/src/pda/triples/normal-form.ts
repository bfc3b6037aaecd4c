// Any PDA, seen as one whose every move pops exactly one symbol and that accepts with an empty stack in an `end` state.
//  - A move that pops nothing pops whatever is on top and puts it back. A bottom marker sees that something is there.
//  - A longer pop goes through states of its own.
//  - A peek becomes a promise, kept in the state, of what will be read next.
//  - Under acceptance by final state, an accepting state may move to a drain state, which empties the stack.
// Moves are made on demand, so only the states and tops that some run meets cost anything.
import type { Budget } from "../../budget.ts";
import { checkPda } from "../check.ts";
import { stackAlphabetOf, type Pda, type Transition } from "../model.ts";
import { namesBeside, statesBeside, type Names } from "../names.ts";

/** In place of a transition's index: the move only clears the stack after acceptance. */
export const CLEARING = -1;

export type State = {
  name: string;
  /** The state without its promise. */
  base: string;
  promise: Transition["peek"];
  isEnd: boolean;
};

/** `origin` is the index of the transition that this move is, or is part of. */
export type NormalMove = { origin: number; to: State; read: string[]; push: string[] };

type Piece = Transition & { origin: number };
/** The pieces that leave a state, by the symbol that they pop, or under `undefined` if they pop nothing. */
type Pieces = Map<string | undefined, Piece[]>;

const promiseKey = (peek: Transition["peek"]): string => (!peek ? "" : "end" in peek ? "end" : `=${peek.symbol}`);

export class NormalForm {
  readonly start: State;
  /** Top first, with the marker if there is one. */
  readonly initialStack: string[];
  readonly marker: string | null;
  readonly drain: string | null;
  /** By the index of a transition, the states that spread its pop. */
  readonly stops: string[][];
  readonly #accepting: Set<string>;
  readonly #pieces = new Map<string, Pieces>();
  readonly #states = new Map<string, State>();
  readonly #names: Names;
  readonly #budget: Budget;

  constructor(pda: Pda, budget: Budget) {
    checkPda(pda);
    const needsMarker = pda.transitions.some(({ pop }) => pop.length === 0);
    this.#budget = budget;
    this.#names = statesBeside(pda.states);
    this.#accepting = new Set(pda.acceptBy === "empty-stack" ? pda.states : pda.accepting);
    this.marker = needsMarker ? namesBeside(stackAlphabetOf(pda)).primed("⊥") : null;
    this.drain = pda.acceptBy === "final-state" ? this.#names.primed("qₑ") : null;
    if (this.drain !== null) this.#accepting.add(this.drain);
    this.initialStack = this.marker === null ? pda.initialStack : [...pda.initialStack, this.marker];
    this.stops = pda.transitions.map((transition, index) => this.#split(transition, index));
    this.start = this.#state(pda.start, undefined);
  }

  /** The moves that pop `top` in this state. */
  movesAt(state: State, top: string): NormalMove[] {
    const pieces = this.#pieces.get(state.base);
    const promised = promiseKey(state.promise);
    const moves: NormalMove[] = [];
    for (const { origin, to, read, peek, pop, push } of [top, undefined].flatMap((key) => pieces?.get(key) ?? [])) {
      this.#budget.spend(1 + push.length);
      const wanted = promiseKey(read.length > 0 ? { symbol: read[0]! } : peek);
      if (promised && wanted && promised !== wanted) continue;
      const next = this.#state(to, read.length > 0 ? undefined : (peek ?? state.promise));
      moves.push({ origin, to: next, read, push: pop.length > 0 ? push : [...push, top] });
    }
    if (state.isEnd && (this.drain !== null || top === this.marker)) {
      const to = this.drain === null ? state : this.#state(this.drain, undefined);
      moves.push({ origin: CLEARING, to, read: [], push: [] });
    }
    return moves;
  }

  #split(transition: Transition, origin: number): string[] {
    const stops = transition.pop.slice(1).map(() => this.#names.numbered("r"));
    for (const [i, from] of [transition.from, ...stops].entries()) {
      const top = transition.pop[i];
      const pieces: Pieces = this.#pieces.get(from) ?? new Map();
      this.#pieces.set(from, pieces);
      if (!pieces.has(top)) pieces.set(top, []);
      pieces.get(top)!.push({
        ...(i === 0 ? transition : { read: [] }),
        origin,
        from,
        to: stops[i] ?? transition.to,
        pop: transition.pop.slice(i, i + 1),
        push: i === stops.length ? transition.push : [],
      });
    }
    return stops;
  }

  #state(base: string, promise: Transition["peek"]): State {
    const key = JSON.stringify([base, promiseKey(promise)]);
    if (!this.#states.has(key)) {
      const name = promise ? this.#names.primed(`${base}:${"end" in promise ? "□" : promise.symbol}`) : base;
      const isEnd = this.#accepting.has(base) && (!promise || "end" in promise);
      this.#states.set(key, { name, base, promise, isEnd });
    }
    return this.#states.get(key)!;
  }
}
