// Runs a machine on a plain stack for as long as it has no choice, in time linear in the word. It leaves the word to
// the chart at the first choice, or once it does much work without reading, which may be an ε-loop. The chart decides
// those exactly, and is itself linear on a deterministic machine, so no verdict rests on the allowance here.
import type { Budget } from "../../budget.ts";
import { applies, END, matchingWork, NO_SYMBOL, type Input, type Machine, type Snapshot } from "./machine.ts";
import { doubled, FIRST_CAPACITY, symbolArray, type Records, type Symbols } from "./tables.ts";

export type DirectOutcome = { verdict: "accepted" | "undecided" } | { verdict: "stuck"; at: Snapshot };

const WORK_AT_START = 256;
const WORK_PER_SYMBOL = 64;
const MAX_TABLE_SIZE = 1 << 20;

// A choice is one of these, or where a move begins in the program.
const UNKNOWN = 0;
const NO_MOVE = -1;
const SEVERAL_MOVES = -2;

// A move's fields in the program. The symbols that it pushes come last.
const INDEX = 0;
const TO = 1;
const READS = 2;
const POPS = 3;
const PUSHES = 4;
const PUSHED = 5;

export class DirectRunner {
  readonly #machine: Machine;
  readonly #budget: Budget;
  /** `NO_SYMBOL`, then the stack, top last. */
  #stack: Symbols;
  /** The choices made so far, by state, next symbol and top of the stack. Empty for a huge machine. */
  readonly #choices: Int32Array;
  /** All the moves in one array, which the inner loop reads faster than objects, and where each begins. */
  readonly #program: Int32Array;
  readonly #beginnings: number[] = [];
  /** Whether those three settle a state's choice, which they do not if a move reads or pops several symbols. */
  readonly #shallow: boolean[];
  readonly #choosingWork: number[];

  constructor(machine: Machine, budget: Budget) {
    const { movesFrom, inputCount, stackNames } = machine;
    const size = movesFrom.length * inputCount * stackNames.length;
    this.#machine = machine;
    this.#budget = budget;
    this.#stack = symbolArray(stackNames.length, FIRST_CAPACITY);
    this.#choices = new Int32Array(size <= MAX_TABLE_SIZE ? size : 0);
    const program = [UNKNOWN];
    for (const { index, to, read, pop, push } of machine.moves) {
      this.#beginnings.push(program.length);
      program.push(index, to, read.length, pop.length, push.length);
      for (const symbol of push) program.push(symbol);
    }
    this.#program = new Int32Array(program);
    this.#shallow = movesFrom.map((moves) => moves.every(({ read, pop }) => read.length <= 1 && pop.length <= 1));
    this.#choosingWork = movesFrom.map(matchingWork);
  }

  /** Follows the only run from a configuration, and appends its transitions to `run` if that is given. */
  follow(input: Input, from: Snapshot, run?: Records): DirectOutcome {
    const machine = this.#machine;
    const { inputCount } = machine;
    const program = this.#program;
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

      const reads = program[choice + READS]!;
      const pops = program[choice + POPS]!;
      const pushes = program[choice + PUSHES]!;
      const symbol = stack[top]!;
      // A loop that reads is made again, with no new choice, for as long as it meets the same two symbols.
      const mayRepeat = program[choice + TO] === state && reads > 0 && pushes < WORK_PER_SYMBOL && this.#shallow[state];
      state = program[choice + TO]!;
      do {
        position += reads;
        top -= pops;
        if (top + pushes >= stack.length) stack = this.#stackUpTo(top + pushes);
        for (let i = 0; i < pushes; i++) stack[++top] = program[choice + PUSHED + i]!;
        work += 1 + pushes;
        if (run) {
          const last = run.add();
          run.data[last] = program[choice + INDEX]!;
        }
      } while (mayRepeat && input[position] === next && stack[top] === symbol);
    }
    this.#budget.spend(from.stack.length + work);
    if (choice === NO_MOVE) return { verdict: "stuck", at: { state, position, stack: stack.subarray(1, top + 1) } };
    return { verdict: accepted ? "accepted" : "undecided" };
  }

  #stackUpTo(top: number): Symbols {
    const kinds = this.#machine.stackNames.length;
    while (top >= this.#stack.length) this.#stack = doubled(this.#stack, kinds, this.#budget);
    return this.#stack;
  }

  #choose(state: number, input: Input, position: number, top: number): number {
    this.#budget.spend(this.#choosingWork[state]!);
    let choice = NO_MOVE;
    for (const move of this.#machine.movesFrom[state]!) {
      if (!applies(move, input, position, this.#stack, top)) continue;
      if (choice !== NO_MOVE) return SEVERAL_MOVES;
      choice = this.#beginnings[move.index]!;
    }
    return choice;
  }
}
