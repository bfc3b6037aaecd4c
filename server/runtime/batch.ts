type Waiting<Item, Result> = { item: Item; resolve(result: Result): void; reject(reason: unknown): void };

/** Does the work for all of these at once. An `Error` in place of a result refuses that item alone. */
export type BatchWork<Item, Result> = (items: Item[]) => Promise<(Result | Error)[]>;

/**
 * Whatever comes under one key while its work is running makes up the next batch. So nobody waits on a quiet server,
 * and a crowd costs few statements. If a batch fails, its items are tried singly, unless `isHopeless`.
 */
export class Batches<Item, Result> {
  readonly #waiting = new Map<string, Waiting<Item, Result>[]>();
  readonly #most: number;
  readonly #isHopeless: (error: unknown) => unknown;

  constructor(most: number, isHopeless: (error: unknown) => unknown) {
    this.#most = most;
    this.#isHopeless = isHopeless;
  }

  /** Every caller with this key must bring equivalent `work`, since the first one's serves them all. */
  add(key: string, item: Item, work: BatchWork<Item, Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const running = this.#waiting.get(key);
      if (running) return void running.push({ item, resolve, reject });
      this.#waiting.set(key, [{ item, resolve, reject }]);
      void this.#drain(key, work);
    });
  }

  async #drain(key: string, work: BatchWork<Item, Result>): Promise<void> {
    const waiting = this.#waiting.get(key)!;
    while (waiting.length > 0) await this.#run(waiting.splice(0, this.#most), work);
    this.#waiting.delete(key);
  }

  async #run(batch: Waiting<Item, Result>[], work: BatchWork<Item, Result>): Promise<void> {
    try {
      const results = await work(batch.map(({ item }) => item));
      for (const [i, { resolve, reject }] of batch.entries()) {
        const result = results[i] as Result | Error;
        if (result instanceof Error) reject(result);
        else resolve(result);
      }
    } catch (error) {
      if (batch.length === 1 || this.#isHopeless(error)) for (const { reject } of batch) reject(error);
      else for (const each of batch) await this.#run([each], work);
    }
  }
}
