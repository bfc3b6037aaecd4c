import { setImmediate } from "node:timers/promises";

const [SHORTEST_MS, LONGEST_MS] = [0.5, 50];

/** Long work on the relaying thread, which lets edits pass between its steps. */
export class Slices {
  #endsAt = performance.now() + SHORTEST_MS;

  /** Await it after each step. A busy thread's turns are long, and slices grow with them, so that the work still ends. */
  async rest(): Promise<void> {
    const start = performance.now();
    if (start < this.#endsAt) return;
    await setImmediate();
    const now = performance.now();
    this.#endsAt = now + Math.min(LONGEST_MS, Math.max(SHORTEST_MS, (now - start) / 2));
  }
}
