// A PDA with integers for its states and symbols, which is the form that both simulators run.
import type { Word } from "../../grammar/model.ts";
import { checkPda } from "../check.ts";
import { inputAlphabetOf, stackAlphabetOf, type Pda, type Transition } from "../model.ts";
import { symbolArray, type Symbols } from "./tables.ts";

/** As a move's `look`: it applies whatever comes next in the input. */
export const ANY = -1;
/** The input symbol that follows the last one of every word. */
export const END = 0;
/** Every input symbol that the machine never mentions. */
const FOREIGN = 1;
/** The top of an empty stack. Real stack symbols count from 1. */
export const NO_SYMBOL = 0;

/** A run with more moves than this is not listed. It still counts for the verdict. */
export const MAX_RUN = 1_000_000;

export type CompiledMove = {
  /** In `pda.transitions`. */
  index: number;
  to: number;
  /** The symbol that must come next, whether it is read or only peeked at; or `END`, or `ANY`. */
  look: number;
  read: number[];
  /** Top first. */
  pop: number[];
  /** In the order of pushing, so top last. */
  push: number[];
};

/** A configuration in integers. Its stack is top last. */
export type Snapshot = { state: number; position: number; stack: ArrayLike<number> };

/** A word in integers, followed by `END`. */
export type Input = Symbols;

const ASCII = 128;

const numbered = (names: string[], first: number): Map<string, number> =>
  new Map(names.map((name, index) => [name, first + index]));

export class Machine {
  readonly pda: Pda;
  readonly start: Snapshot;
  readonly moves: CompiledMove[];
  readonly movesFrom: CompiledMove[][];
  /** Input symbols are below this number. */
  readonly inputCount: number;
  /** By number, with an empty name for `NO_SYMBOL`. */
  readonly stackNames: string[];
  readonly #inputs: Map<string, number>;
  /** Most symbols are one plain character, and an array finds those several times faster than a map. */
  readonly #asciiInputs: Int32Array;
  readonly #mayEndIn: boolean[];

  constructor(pda: Pda) {
    checkPda(pda);
    const stackAlphabet = stackAlphabetOf(pda);
    const states = numbered(pda.states, 0);
    const symbols = numbered(stackAlphabet, NO_SYMBOL + 1);
    const inputs = numbered(inputAlphabetOf(pda), FOREIGN + 1);
    const onStack = (names: string[]): number[] => names.map((name) => symbols.get(name)!);
    const lookOf = ({ read, peek }: Transition): number => {
      if (peek) return "symbol" in peek ? inputs.get(peek.symbol)! : END;
      return read.length > 0 ? inputs.get(read[0]!)! : ANY;
    };

    this.pda = pda;
    this.start = { state: states.get(pda.start)!, position: 0, stack: onStack(pda.initialStack).reverse() };
    this.moves = pda.transitions.map((transition, index) => ({
      index,
      to: states.get(transition.to)!,
      look: lookOf(transition),
      read: transition.read.map((name) => inputs.get(name)!),
      pop: onStack(transition.pop),
      push: onStack(transition.push).reverse(),
    }));
    this.movesFrom = pda.states.map(() => []);
    for (const move of this.moves) this.movesFrom[states.get(pda.transitions[move.index]!.from)!]!.push(move);
    this.inputCount = FOREIGN + 1 + inputs.size;
    this.stackNames = ["", ...stackAlphabet];
    this.#inputs = inputs;
    this.#asciiInputs = new Int32Array(ASCII).map((_, code) => inputs.get(String.fromCharCode(code)) ?? FOREIGN);
    const accepting = new Set(pda.accepting);
    this.#mayEndIn = pda.states.map((state) => pda.acceptBy === "empty-stack" || accepting.has(state));
  }

  encode(word: Word): Input {
    const input = symbolArray(this.inputCount, word.length + 1);
    const ascii = this.#asciiInputs;
    for (let i = 0; i < word.length; i++) {
      const name = word[i]!;
      const code = name.length === 1 ? name.charCodeAt(0) : ASCII;
      input[i] = code < ASCII ? ascii[code]! : (this.#inputs.get(name) ?? FOREIGN);
    }
    return input;
  }

  /** Whether a run that has read all its input accepts here. */
  accepts(state: number, top: number): boolean {
    return this.#mayEndIn[state]! && (top === NO_SYMBOL || this.pda.acceptBy === "final-state");
  }
}

/** Whether a move fits the input at `position` and the stack whose top is `stack[top]`. */
export function applies(
  { look, read, pop }: CompiledMove,
  input: Input,
  position: number,
  stack: ArrayLike<number>,
  top: number,
): boolean {
  if (look !== ANY && look !== input[position]) return false;
  for (let i = 1; i < read.length; i++) if (read[i] !== input[position + i]) return false;
  for (let i = 0; i < pop.length; i++) if (pop[i] !== stack[top - i]) return false;
  return true;
}

/** The most work that `applies` does on these moves. */
export const matchingWork = (moves: CompiledMove[]): number =>
  moves.reduce((sum, { read, pop }) => sum + 1 + read.length + pop.length, 0);
