// Work off the main thread. Jobs take turns, and one that nobody waits for any more is dropped.
import type { ErrorDetail } from "@stackroom/automata";

/** What a worker posts for each job. */
export type Outcome = { output: unknown } | { error: string; detail: ErrorDetail };

/** The worker refused the input, and would again. */
export class Refusal extends Error {
  readonly detail: ErrorDetail;

  constructor(message: string, detail: ErrorDetail) {
    super(message);
    this.detail = detail;
  }
}

/** Starting a worker afresh costs about this much, so an unwanted job gets as long to end by itself. */
const GRACE_MS = 300;

type WorkerQueue<Job> = {
  /** Loads the worker, best while there is a network to load it over. */
  start: () => Worker;
  run: (job: Job, signal?: AbortSignal) => Promise<unknown>;
};

export function workerQueue<Job>(create: () => Worker): WorkerQueue<Job> {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function start(): Worker {
    if (worker) return worker;
    const started = create();
    started.addEventListener("error", (event) => {
      // A worker that did not load would never answer. The next job loads another, so a lost network is no fault.
      if (worker === started) worker = undefined;
      if (/NetworkError/.test(event.message)) event.preventDefault();
    });
    return (worker = started);
  }

  function runNow(job: Job, signal: AbortSignal | undefined): Promise<unknown> {
    signal?.throwIfAborted();
    const running = start();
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
        "error" in data ? reject(new Refusal(data.error, data.detail)) : resolve(data.output);
      signal?.addEventListener("abort", () => setTimeout(stop, GRACE_MS), { signal: ended.signal });
      running.postMessage(job);
    }).finally(() => ended.abort());
  }

  return {
    start,
    run(job, signal) {
      const outcome = queue.then(() => runNow(job, signal));
      queue = outcome.catch(() => {});
      return outcome;
    },
  };
}
