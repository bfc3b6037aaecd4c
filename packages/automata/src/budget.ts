import { LimitError } from "./errors.ts";

/** Overrides the default bound on a computation. Work is counted, not timed, so the same input always ends alike. */
export type WorkOptions = { maxWork?: number };

/** A few milliseconds at most, for the slowest units. */
const PULSE_WORK = 16_384;
let onPulse: (() => void) | null = null;

/** Has `listener` called now and then during every long computation, which it can end by throwing. Null removes it. */
export function watchWork(listener: (() => void) | null): void {
  onPulse = listener;
}

/** Counts a computation's work, and stops it with a `LimitError` that says what to do instead. */
export class Budget {
  readonly limit: number;
  readonly #task: string;
  readonly #advice: string;
  #left: number;
  /** What is left at the next pulse, or 0 if the limit comes first. */
  #pulseAt: number;

  /** `task` is a sentence's subject ("Testing these words"), and `advice` a whole sentence. */
  constructor(limit: number, task: string, advice: string) {
    this.limit = this.#left = limit;
    this.#pulseAt = Math.max(0, limit - PULSE_WORK);
    this.#task = task;
    this.#advice = advice;
  }

  spend(work: number): void {
    if (!((this.#left -= work) >= this.#pulseAt)) this.#pulse();
  }

  #pulse(): void {
    this.#pulseAt = Math.max(0, this.#left - PULSE_WORK);
    if (this.#left >= 0) return onPulse?.();
    const limit = this.limit.toLocaleString("en-US");
    throw new LimitError(
      `${this.#task} takes more than the limit of ${limit} units of work. ${this.#advice}`,
      this.limit,
    );
  }
}
