// Earley's algorithm. The set at position j holds each item (A → α•β, i) for which A is wanted at i and α derives the
// input from i to j. Predict, scan and complete fill it. A nullable variable is stepped over as it is predicted (Aycock
// and Horspool), and a chain of completions with no choice in it is taken in one jump (Leo). The time is cubic in the
// word's length at worst, quadratic on unambiguous grammars, and linear on LR grammars, right recursion included.
//
// Nothing is searched for or hashed. A "call" is a variable predicted at a position, and lists the items that wait for
// it there. An item is made once, however many sets it joins, and points to its call and to the item one symbol on.
// Calls, items and waiters last for the whole word: with each set's finished items, they describe every parse tree.
import type { Budget } from "../budget.ts";
import {
  CALL,
  CALL_WIDTH,
  DOT,
  FIRST_WAITER,
  ITEM,
  ITEM_WIDTH,
  LAST_COMPLETED,
  LAST_SET,
  NEXT_WAITER,
  NONE,
  ORIGIN,
  ROOT,
  SUCCESSOR,
  TOP,
  WAITER_WIDTH,
} from "./chart-fields.ts";
import { type CompiledGrammar, END, START } from "./compile.ts";
import { Records } from "./records.ts";

/** Making an item or a waiter costs about this many times as much as meeting an item again. */
const WORK_PER_ITEM = 6;

/** One chart serves any number of words in turn, and reuses its memory. */
export class Chart {
  readonly #grammar: CompiledGrammar;
  readonly #budget: Budget;
  readonly items = new Records(ITEM_WIDTH);
  readonly calls = new Records(CALL_WIDTH);
  readonly waiters = new Records(WAITER_WIDTH);
  /** The items of the current set, and those of them that the upcoming symbol moves on. */
  readonly set = new Records(1);
  readonly scanned = new Records(1);
  /** By variable. */
  readonly #latestCall: Int32Array;
  #position = 0;
  #upcoming = END;
  #work = 0;

  constructor(grammar: CompiledGrammar, budget: Budget) {
    this.#grammar = grammar;
    this.#budget = budget;
    this.#latestCall = new Int32Array(grammar.firstDots.length);
  }

  /**
   * Reads a word for as long as it begins some word of the language, and returns how many symbols that was.
   * `onSet` is called as each set is finished.
   */
  read(word: Int32Array, onSet?: (position: number) => void): number {
    this.items.end = this.calls.end = this.waiters.end = 0;
    this.#latestCall.fill(NONE);
    this.#work = this.#latestCall.length;
    this.#openSet(word, 0);
    this.#call(START);
    this.#closeSet();
    onSet?.(this.#position);
    while (this.scanned.end > 0) {
      this.#openSet(word, this.#position + 1);
      for (let index = 0; index < this.scanned.end; index++) this.#advance(this.scanned.fields[index]!);
      this.#closeSet();
      onSet?.(this.#position);
    }
    return this.#position;
  }

  /** Whether the symbols that were read are a word of the language. */
  get accepts(): boolean {
    if (this.#position === 0) return this.#grammar.isNullable[START] === 1;
    return this.calls.fields[ROOT + LAST_COMPLETED] === this.#position;
  }

  /** The terminals that could follow the symbols that were read. */
  get expected(): Set<number> {
    const { symbolAt, firstDots } = this.#grammar;
    const dots = Array.from(this.set.fields.subarray(0, this.set.end), (item) => this.items.fields[item + DOT]!);
    // The set lacks the predicted rules that begin with any terminal but the upcoming one.
    const predicted = firstDots.filter((_, variable) => this.#isCalledHere(variable)).flat();
    return new Set([...dots, ...predicted].map((dot) => symbolAt[dot]!).filter((symbol) => symbol < END));
  }

  #isCalledHere(variable: number): boolean {
    const call = this.#latestCall[variable]!;
    return call !== NONE && this.calls.fields[call + ORIGIN] === this.#position;
  }

  #openSet(word: Int32Array, position: number): void {
    this.#position = position;
    this.#upcoming = position < word.length ? word[position]! : END;
    this.set.end = 0;
  }

  #closeSet(): void {
    const { symbolAt } = this.#grammar;
    this.scanned.end = 0;
    for (let index = 0; index < this.set.end; index++) {
      const item = this.set.fields[index]!;
      const symbol = symbolAt[this.items.fields[item + DOT]!]!;
      if (symbol >= START) this.#predict(symbol, item);
      else if (symbol === END) this.#complete(this.items.fields[item + CALL]!);
      else if (symbol === this.#upcoming) append(this.scanned, item);
    }
    this.#budget.spend(this.#work + this.set.end * WORK_PER_ITEM);
    this.#work = 0;
  }

  #predict(variable: number, item: number): void {
    const call = this.#isCalledHere(variable) ? this.#latestCall[variable]! : this.#call(variable);
    const waiter = this.waiters.add();
    this.waiters.fields[waiter + ITEM] = item;
    this.waiters.fields[waiter + NEXT_WAITER] = this.calls.fields[call + FIRST_WAITER]!;
    this.calls.fields[call + FIRST_WAITER] = waiter;
    if (this.#grammar.isNullable[variable] === 1) this.#advance(item);
  }

  #call(variable: number): number {
    const call = (this.#latestCall[variable] = this.calls.add());
    const calls = this.calls.fields;
    calls[call + ORIGIN] = this.#position;
    calls[call + FIRST_WAITER] = calls[call + LAST_COMPLETED] = calls[call + TOP] = NONE;

    const dots = this.#grammar.firstDots[variable]!;
    for (const dot of dots) {
      // A rule that is empty, or begins with some other terminal, would lead nowhere.
      const first = this.#grammar.symbolAt[dot]!;
      if (first >= START || (first === this.#upcoming && first !== END)) append(this.set, this.#newItem(dot, call));
    }
    this.#work += dots.length;
    return call;
  }

  #complete(finished: number): void {
    const calls = this.calls.fields;
    // The waiters of a call that derived ε have stepped over it already.
    if (calls[finished + ORIGIN] === this.#position) return;
    const call = this.#topOfChain(finished);
    if (calls[call + LAST_COMPLETED] === this.#position) return;
    calls[call + LAST_COMPLETED] = this.#position;

    const waiters = this.waiters.fields;
    let count = 0;
    for (let waiter = calls[call + FIRST_WAITER]!; waiter !== NONE; waiter = waiters[waiter + NEXT_WAITER]!) {
      this.#advance(waiters[waiter + ITEM]!);
      count++;
    }
    this.#work += count;
  }

  /** Leo's shortcut: the last call that completing this one forces. Each link is followed only the first time. */
  #topOfChain(bottom: number): number {
    const calls = this.calls.fields;
    let known = bottom;
    while (calls[known + TOP] === NONE) {
      const caller = this.#forcedCaller(known);
      if (caller === NONE) calls[known + TOP] = known;
      else known = caller;
    }
    const top = calls[known + TOP]!;
    for (let call = bottom; call !== known; call = this.#forcedCaller(call)) calls[call + TOP] = top;
    return top;
  }

  /**
   * If just one item waits for this call, and needs nothing after it, that item's call. These links form no cycle:
   * the first call of a cycle is either the root or has a second waiter, the one that made it.
   */
  #forcedCaller(call: number): number {
    if (call === ROOT) return NONE;
    const waiter = this.calls.fields[call + FIRST_WAITER]!;
    if (this.waiters.fields[waiter + NEXT_WAITER] !== NONE) return NONE;
    const item = this.waiters.fields[waiter + ITEM]!;
    const items = this.items.fields;
    return this.#grammar.isSpent[items[item + DOT]! + 1] === 1 ? items[item + CALL]! : NONE;
  }

  /** Adds the item with its dot one symbol on to the current set, unless it is there. */
  #advance(item: number): void {
    const items = this.items.fields;
    let successor = items[item + SUCCESSOR]!;
    if (successor === NONE) {
      successor = this.#newItem(items[item + DOT]! + 1, items[item + CALL]!);
      this.items.fields[item + SUCCESSOR] = successor;
    } else if (items[successor + LAST_SET] === this.#position) return;
    else items[successor + LAST_SET] = this.#position;
    append(this.set, successor);
  }

  #newItem(dot: number, call: number): number {
    const item = this.items.add();
    const items = this.items.fields;
    items[item + DOT] = dot;
    items[item + CALL] = call;
    items[item + SUCCESSOR] = NONE;
    items[item + LAST_SET] = this.#position;
    return item;
  }
}

function append(list: Records, item: number): void {
  const address = list.add();
  list.fields[address] = item;
}
