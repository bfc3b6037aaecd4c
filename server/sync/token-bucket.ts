import { LIMITS } from "../limits.ts";

/** Rests are no shorter than this, so that a flood does not cost a timer for each message. */
const SHORTEST_REST_MS = 20;

/** A token bucket for one socket's messages. It may be overdrawn, since a message's cost is known only afterwards. */
export class TokenBucket {
  #left: number = LIMITS.messagesInBurst;
  #at = performance.now();

  spend(messages: number): void {
    const now = performance.now();
    const earned = ((now - this.#at) * LIMITS.messagesPerSecond) / 1_000;
    this.#left = Math.min(LIMITS.messagesInBurst, this.#left + earned) - messages;
    this.#at = now;
  }

  /** How long the sender has to rest. */
  get debtMs(): number {
    return this.#left >= 0 ? 0 : Math.max(SHORTEST_REST_MS, (-this.#left * 1_000) / LIMITS.messagesPerSecond);
  }
}
