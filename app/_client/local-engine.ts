// The engine in this browser, off the main thread. Jobs take turns, and one that nobody waits for any more is dropped.
import type { Job, Outcome } from "./engine-worker.ts";

/** The engine refused the input, and would again. */
export class EngineRefusal extends Error {}

/** Starting a worker afresh costs about this much, so an unwanted job gets as long to end by itself. */
const GRACE_MS = 300;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Loads the engine, best while there is a network to load it over. */
export const startLocalEngine = (): Worker =>
  (worker ??= new Worker(new URL("./engine-worker.ts", import.meta.url), { type: "module" }));

function run(job: Job, signal: AbortSignal | undefined): Promise<unknown> {
  signal?.throwIfAborted();
  const running = startLocalEngine();
  const ended = new AbortController();
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      if (ended.signal.aborted) return;
      running.terminate();
      worker = undefined;
      reject(new Error("The computation stopped before it had an answer."));
    };
    running.onerror = stop;
    running.onmessage = ({ data }: MessageEvent<Outcome>) =>
      "error" in data ? reject(new EngineRefusal(data.error)) : resolve(data.output);
    signal?.addEventListener("abort", () => setTimeout(stop, GRACE_MS), { signal: ended.signal });
    running.postMessage(job);
  }).finally(() => ended.abort());
}

export function computeLocally(job: Job, signal?: AbortSignal): Promise<unknown> {
  const outcome = queue.then(() => run(job, signal));
  queue = outcome.catch(() => {});
  return outcome;
}
