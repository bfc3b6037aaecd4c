// The engine in this browser, off the main thread.
import type { Job } from "./engine-worker.ts";
import { workerQueue } from "./worker-queue.ts";

export const { start: startLocalEngine, run: computeLocally } = workerQueue<Job>(
  () => new Worker(new URL("./engine-worker.ts", import.meta.url), { type: "module" }),
);
