/** Something scarce, of which each holder may have a share. */
export class Quota {
  readonly #max: number;
  readonly #maxEach: number;
  readonly #held = new Map<string, number>();
  #total = 0;

  constructor(max: number, maxEach: number) {
    this.#max = max;
    this.#maxEach = maxEach;
  }

  get total(): number {
    return this.#total;
  }

  /** Takes all of `amount`, or nothing. */
  acquire(holder: string, amount: number): boolean {
    const fits = this.#total + amount <= this.#max && (this.#held.get(holder) ?? 0) + amount <= this.#maxEach;
    if (fits) this.#add(holder, amount);
    return fits;
  }

  release(holder: string, amount: number): void {
    this.#add(holder, -amount);
  }

  #add(holder: string, amount: number): void {
    const held = (this.#held.get(holder) ?? 0) + amount;
    this.#total += amount;
    if (held > 0) this.#held.set(holder, held);
    else this.#held.delete(holder);
  }
}
