// The engine in this browser, off the main thread.
import type { Job } from "./engine-worker.ts";
import { workerQueue } from "./worker-queue.ts";

const create = (): Worker => new Worker(new URL("./engine-worker.ts", import.meta.url), { type: "module" });

export const { start: startLocalEngine, run: computeLocally } = workerQueue<Job>(create);

/** A worker of its own, so that reading what is typed never waits for a long search. */
export const reader = workerQueue<Job>(create);
