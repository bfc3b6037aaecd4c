/** Something scarce, of which each holder may have a share. */
export class Allowance {
  readonly #most: number;
  readonly #mostEach: number;
  readonly #held = new Map<string, number>();
  #total = 0;

  constructor(most: number, mostEach: number) {
    this.#most = most;
    this.#mostEach = mostEach;
  }

  get total(): number {
    return this.#total;
  }

  /** Takes all of `amount`, or nothing. */
  take(holder: string, amount: number): boolean {
    const fits = this.#total + amount <= this.#most && (this.#held.get(holder) ?? 0) + amount <= this.#mostEach;
    if (fits) this.#add(holder, amount);
    return fits;
  }

  giveBack(holder: string, amount: number): void {
    this.#add(holder, -amount);
  }

  #add(holder: string, amount: number): void {
    const held = (this.#held.get(holder) ?? 0) + amount;
    this.#total += amount;
    if (held > 0) this.#held.set(holder, held);
    else this.#held.delete(holder);
  }
}
