// Parses by shifting and reducing on a plain stack for as long as there is no choice, in the states of the canonical
// LR(1) automaton. Every derivation, reversed, is a run of these moves, so where there is only one run it settles the
// word, whatever the grammar. At the first choice, or after much work, the word is left to the chart. No verdict rests
// on the allowances.
import type { Budget } from "../budget.ts";
import { Lookaheads, maskOf } from "../grammar/lookaheads.ts";
import { closure, firstKernel, type Items, keyOf, successors } from "../grammar/lr1-items.ts";
import type { Grammar } from "../grammar/model.ts";
import { compileGrammar, END, START } from "./compile.ts";

const WORK_AT_START = 4096;
const WORK_PER_SYMBOL = 32;
const STACK_AT_START = 16;
const STACK_PER_SYMBOL = 2;
const MAX_STATES = 4096;

/** No move leads back to this state, so in a row of moves its number stands for one that is not worked out yet. */
const FIRST_STATE = 0;
const UNKNOWN = FIRST_STATE;
// A move is one of these, or a state to push, or `FIRST_REDUCTION` minus the dot at the end of a rule.
const NO_MOVE = -1;
const UNDECIDED = -2;
const FIRST_REDUCTION = -3;

/** States and moves are worked out when a word first needs them, and kept for later words. */
export class DirectParser {
  readonly #sets: Lookaheads;
  readonly #budget: Budget;
  /** By the dot at the end of a rule: its head and its length. */
  readonly #headAt: Int32Array;
  readonly #lengthAt: Int32Array;
  /** By state: its finished rules and where each symbol leads, and its row of moves. A symbol's column is its number plus `#offset`. */
  readonly #states: { reductions: [dot: number, after: bigint][]; kernels: Map<number, Items> }[] = [];
  readonly #rows: Int32Array[] = [];
  readonly #offset: number;
  readonly #stateByKernel = new Map<string, number>();
  #tableWork = 0;

  constructor(grammar: Grammar, budget: Budget) {
    this.#sets = new Lookaheads(compileGrammar(grammar), budget);
    this.#budget = budget;
    const { symbolAt, firstDots, terminals } = this.#sets.compiled;
    this.#offset = terminals.size - END;
    this.#headAt = new Int32Array(symbolAt.length);
    this.#lengthAt = new Int32Array(symbolAt.length);
    for (const [head, dots] of firstDots.entries()) {
      for (const dot of dots) {
        const end = symbolAt.indexOf(END, dot);
        this.#headAt[end] = head;
        this.#lengthAt[end] = end - dot;
      }
    }
    this.#addState(firstKernel(this.#sets));
  }

  /** Whether the grammar derives the word, or `null` if that is left to the chart. */
  decide(word: Int32Array): boolean | null {
    const rows = this.#rows;
    const offset = this.#offset;
    const allowance = WORK_AT_START + WORK_PER_SYMBOL * word.length;
    const stack = new Uint16Array(STACK_AT_START + STACK_PER_SYMBOL * word.length);
    let top = 0;
    let position = 0;
    let moves = 0;
    let verdict: boolean | null = null;
    for (; moves + this.#tableWork < allowance && top + 1 < stack.length; moves++) {
      const next = position < word.length ? word[position]! : END;
      let move = rows[stack[top]!]![next + offset]!;
      if (move === UNKNOWN) move = this.#findMove(stack[top]!, next);
      if (move <= FIRST_REDUCTION) {
        const head = this.#headAt[FIRST_REDUCTION - move]!;
        top -= this.#lengthAt[FIRST_REDUCTION - move]!;
        if (top === 0 && head === START && next === END) {
          verdict = true;
          break;
        }
        move = rows[stack[top]!]![head + offset]!;
        if (move === UNKNOWN) move = this.#findMove(stack[top]!, head);
      } else position++;
      if (move < 0) {
        if (move === NO_MOVE) verdict = false;
        break;
      }
      stack[++top] = move;
    }
    this.#budget.spend(moves + this.#tableWork);
    this.#tableWork = 0;
    return verdict;
  }

  /** What a state does before a terminal or the end of the word, or after a reduction to a variable. */
  #findMove(state: number, symbol: number): number {
    const { reductions, kernels } = this.#states[state]!;
    const mask = symbol >= START ? 0n : maskOf(symbol);
    const moves = reductions.filter(([, after]) => (after & mask) !== 0n).map(([dot]) => FIRST_REDUCTION - dot);
    const kernel = kernels.get(symbol);
    if (kernel) moves.push(this.#stateOf(kernel));
    this.#tableWork += reductions.length + (kernel?.size ?? 0);
    return (this.#rows[state]![symbol + this.#offset] = moves.length > 1 ? UNDECIDED : (moves[0] ?? NO_MOVE));
  }

  #stateOf(kernel: Items): number {
    const key = keyOf(kernel);
    if (!this.#stateByKernel.has(key)) {
      if (this.#rows.length === MAX_STATES) return UNDECIDED;
      this.#stateByKernel.set(key, this.#addState(kernel));
    }
    return this.#stateByKernel.get(key)!;
  }

  #addState(kernel: Items): number {
    const { symbolAt, firstDots } = this.#sets.compiled;
    const items = closure(this.#sets, kernel, { spend: (work) => void (this.#tableWork += work) });
    const reductions = [...items].filter(([dot]) => symbolAt[dot] === END);
    const row = new Int32Array(this.#offset + firstDots.length);
    this.#tableWork += row.length;
    this.#states.push({ reductions, kernels: successors(this.#sets, items) });
    return this.#rows.push(row) - 1;
  }
}
