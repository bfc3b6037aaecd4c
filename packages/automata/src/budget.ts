import { LimitError } from "./errors.ts";

/** Overrides the default bound on a computation. Work is counted, not timed, so the same input always ends alike. */
export type WorkOptions = { maxWork?: number };

/** Counts a computation's work, and stops it with a `LimitError` that says what to do instead. */
export class Budget {
  readonly #limit: number;
  readonly #task: string;
  readonly #advice: string;
  #left: number;

  /** `task` is a sentence's subject ("Testing these words"), and `advice` a whole sentence. */
  constructor(limit: number, task: string, advice: string) {
    this.#limit = this.#left = limit;
    this.#task = task;
    this.#advice = advice;
  }

  spend(work: number): void {
    if ((this.#left -= work) >= 0) return;
    const limit = this.#limit.toLocaleString("en-US");
    throw new LimitError(
      `${this.#task} takes more than the limit of ${limit} units of work. ${this.#advice}`,
      this.#limit,
    );
  }
}
