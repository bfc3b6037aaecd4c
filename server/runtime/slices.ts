import { setImmediate } from "node:timers/promises";

const SLICE_MS = 0.5;

/** Does `work` for each value, and lets edits be relayed in between. */
export async function inSlices<Value>(values: Iterable<Value>, work: (value: Value) => void): Promise<void> {
  let restAt = performance.now() + SLICE_MS;
  for (const value of values) {
    work(value);
    if (performance.now() < restAt) continue;
    await setImmediate();
    restAt = performance.now() + SLICE_MS;
  }
}
