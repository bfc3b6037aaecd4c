// Growable tables of integers. They are emptied and refilled for each word, so many words cost no more memory than one.
import type { Budget } from "../../budget.ts";

/** In place of a record. */
export const NONE = -1;

/** Memory is paid for as work, so that one budget bounds both. */
const WORK_PER_INTEGER = 10;
export const FIRST_CAPACITY = 64;

function allocate(length: number, budget: Budget): Int32Array {
  budget.spend(length * WORK_PER_INTEGER);
  return new Int32Array(length);
}

/** On a long word fresh memory costs more than the moves, so symbols take a byte each if there are few enough kinds. */
export type Symbols = Uint8Array | Int32Array;

export const symbolArray = (kinds: number, length: number): Symbols =>
  kinds <= 2 ** 8 ? new Uint8Array(length) : new Int32Array(length);

/** A copy with twice the room. */
export function doubled(symbols: Symbols, kinds: number, budget: Budget): Symbols {
  budget.spend(2 * symbols.length * WORK_PER_INTEGER);
  const larger = symbolArray(kinds, 2 * symbols.length);
  larger.set(symbols);
  return larger;
}

/** Records of `width` integers each. A record is known by its offset in `data`. */
export class Records {
  data: Int32Array;
  /** The offset of the next record. */
  end = 0;
  readonly width: number;
  readonly #budget: Budget;

  constructor(width: number, budget: Budget) {
    this.width = width;
    this.#budget = budget;
    this.data = new Int32Array(width * FIRST_CAPACITY);
  }

  /** Makes room for one more record. This may replace `data`. */
  add(): number {
    const record = this.end;
    if (record === this.data.length) this.#grow();
    this.end += this.width;
    return record;
  }

  #grow(): void {
    const larger = allocate(2 * this.data.length, this.#budget);
    larger.set(this.data);
    this.data = larger;
  }
}

/** A hash table from pairs of integers to integers that is emptied in constant time. */
export class PairTable {
  /** Four integers a slot: the generation that wrote it, the pair, and its value. */
  #slots: Int32Array = new Int32Array(4 * FIRST_CAPACITY);
  #generation = 1;
  #size = 0;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  clear(): void {
    this.#generation++;
    this.#size = 0;
  }

  /** The pair's value. A pair that has none is given `fresh`. */
  intern(a: number, b: number, fresh: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const hash = Math.imul(Math.imul(a, 0x85ebca6b) + b, 0x9e3779b1);
    let slot = (hash >>> Math.clz32(mask)) & ~3;
    for (; slots[slot] === this.#generation; slot = (slot + 4) & mask) {
      if (slots[slot + 1] === a && slots[slot + 2] === b) return slots[slot + 3]!;
    }
    slots[slot] = this.#generation;
    slots[slot + 1] = a;
    slots[slot + 2] = b;
    slots[slot + 3] = fresh;
    if (++this.#size * 16 > mask) this.#grow();
    return fresh;
  }

  /** For a table that is a set: adds the pair, and says whether it is new. */
  add(a: number, b: number): boolean {
    const size = this.#size;
    this.intern(a, b, 0);
    return this.#size > size;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = allocate(2 * old.length, this.#budget);
    this.#size = 0;
    for (let slot = 0; slot < old.length; slot += 4) {
      if (old[slot] === this.#generation) this.intern(old[slot + 1]!, old[slot + 2]!, old[slot + 3]!);
    }
  }
}

/** A binary heap of values, cheapest first. */
export class Heap {
  /** Pairs of a cost and a value. */
  readonly #entries: Records;

  constructor(budget: Budget) {
    this.#entries = new Records(2, budget);
  }

  /** The cost of the value that `take` gives next, or `NONE` if the heap is empty. */
  get leastCost(): number {
    return this.#entries.end === 0 ? NONE : this.#entries.data[0]!;
  }

  clear(): void {
    this.#entries.end = 0;
  }

  put(cost: number, value: number): void {
    let hole = this.#entries.add();
    const { data } = this.#entries;
    while (hole > 0) {
      const parent = ((hole - 2) >> 2) << 1;
      if (data[parent]! <= cost) break;
      data[hole] = data[parent]!;
      data[hole + 1] = data[parent + 1]!;
      hole = parent;
    }
    data[hole] = cost;
    data[hole + 1] = value;
  }

  take(): number {
    const { data } = this.#entries;
    const value = data[1]!;
    const end = (this.#entries.end -= 2);
    let hole = 0;
    for (let child = 2; child < end; child = 2 * hole + 2) {
      if (child + 2 < end && data[child + 2]! < data[child]!) child += 2;
      if (data[child]! >= data[end]!) break;
      data[hole] = data[child]!;
      data[hole + 1] = data[child + 1]!;
      hole = child;
    }
    data[hole] = data[end]!;
    data[hole + 1] = data[end + 1]!;
    return value;
  }
}
