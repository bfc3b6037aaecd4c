/** A binary heap: adding an entry and taking the least both take logarithmic time. */
export class Heap<Entry> {
  readonly #entries: Entry[] = [];
  readonly #precedes: (a: Entry, b: Entry) => boolean;

  constructor(precedes: (a: Entry, b: Entry) => boolean) {
    this.#precedes = precedes;
  }

  add(entry: Entry): void {
    const entries = this.#entries;
    let hole = entries.length;
    while (hole > 0 && this.#precedes(entry, entries[(hole - 1) >> 1]!)) {
      entries[hole] = entries[(hole - 1) >> 1]!;
      hole = (hole - 1) >> 1;
    }
    entries[hole] = entry;
  }

  takeLeast(): Entry | undefined {
    const entries = this.#entries;
    const least = entries[0];
    const last = entries.pop()!;
    if (entries.length === 0) return least;
    let hole = 0;
    for (let child = 1; child < entries.length; child = 2 * hole + 1) {
      if (child + 1 < entries.length && this.#precedes(entries[child + 1]!, entries[child]!)) child++;
      if (!this.#precedes(entries[child]!, last)) break;
      entries[hole] = entries[child]!;
      hole = child;
    }
    entries[hole] = last;
    return least;
  }
}
