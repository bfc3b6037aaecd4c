// Runs a machine on a plain stack for as long as it has no choice, in time linear in the word. It leaves the word to
// the chart at the first choice, or once it does much work without reading, which may be an ε-loop. The chart decides
// those exactly, and is itself linear on a deterministic machine, so no verdict rests on the allowance here.
import type { Budget } from "../../budget.ts";
import { applies, END, matchingWork, NO_SYMBOL, type Machine, type Snapshot } from "./machine.ts";
import { Records } from "./tables.ts";

export type DirectOutcome = { verdict: "accepted" | "undecided" } | { verdict: "stuck"; at: Snapshot };

const WORK_AT_START = 256;
const WORK_PER_SYMBOL = 64;
const MAX_TABLE_SIZE = 1 << 20;

// A choice is one of these, or a transition's index plus 1.
const UNKNOWN = 0;
const NO_MOVE = -1;
const SEVERAL_MOVES = -2;

export class DirectRunner {
  readonly #machine: Machine;
  readonly #budget: Budget;
  /** `NO_SYMBOL`, then the stack, top last. */
  readonly #stack: Records;
  /** The choices made so far, by state, next symbol and top of the stack. Empty for a huge machine. */
  readonly #choices: Int32Array;
  /** Whether those three settle a state's choice, which they do not if a move reads or pops several symbols. */
  readonly #shallow: boolean[];
  readonly #choosingWork: number[];

  constructor(machine: Machine, budget: Budget) {
    const { movesFrom, inputCount, stackNames } = machine;
    const size = movesFrom.length * inputCount * stackNames.length;
    this.#machine = machine;
    this.#budget = budget;
    this.#stack = new Records(1, budget);
    this.#choices = new Int32Array(size <= MAX_TABLE_SIZE ? size : 0);
    this.#shallow = movesFrom.map((moves) => moves.every(({ read, pop }) => read.length <= 1 && pop.length <= 1));
    this.#choosingWork = movesFrom.map(matchingWork);
  }

  /** Follows the only run from a configuration, and appends its transitions to `run` if that is given. */
  follow(input: Int32Array, from: Snapshot, run?: Records): DirectOutcome {
    const machine = this.#machine;
    const { moves, inputCount } = machine;
    const symbolCount = machine.stackNames.length;
    const choices = this.#choices;
    let { state, position } = from;
    let top = from.stack.length;
    let stack = this.#stackUpTo(top);
    stack[0] = NO_SYMBOL;
    stack.set(from.stack, 1);

    let work = 0;
    let choice = UNKNOWN;
    let accepted = false;
    while (work <= WORK_AT_START + WORK_PER_SYMBOL * position) {
      const next = input[position]!;
      if (next === END && (accepted = machine.accepts(state, stack[top]!))) break;
      const cell = (state * inputCount + next) * symbolCount + stack[top]!;
      choice = cell < choices.length ? choices[cell]! : UNKNOWN;
      if (choice === UNKNOWN) {
        choice = this.#choose(state, input, position, top);
        if (cell < choices.length && this.#shallow[state]) choices[cell] = choice;
      }
      if (choice < 0) break;

      const { to, read, pop, push } = moves[choice - 1]!;
      state = to;
      position += read.length;
      top -= pop.length;
      if (top + push.length >= stack.length) stack = this.#stackUpTo(top + push.length);
      for (let i = 0; i < push.length; i++) stack[++top] = push[i]!;
      work += 1 + push.length;
      if (run) {
        const last = run.add();
        run.data[last] = choice - 1;
      }
    }
    this.#budget.spend(from.stack.length + work);
    if (choice === NO_MOVE) return { verdict: "stuck", at: { state, position, stack: stack.subarray(1, top + 1) } };
    return { verdict: accepted ? "accepted" : "undecided" };
  }

  #stackUpTo(top: number): Int32Array {
    while (top >= this.#stack.data.length) this.#stack.grow();
    return this.#stack.data;
  }

  #choose(state: number, input: Int32Array, position: number, top: number): number {
    this.#budget.spend(this.#choosingWork[state]!);
    let choice = NO_MOVE;
    for (const move of this.#machine.movesFrom[state]!) {
      if (!applies(move, input, position, this.#stack.data, top)) continue;
      if (choice !== NO_MOVE) return SEVERAL_MOVES;
      choice = move.index + 1;
    }
    return choice;
  }
}
