import { workerQueue } from "../_client/worker-queue.ts";
import type { Job } from "./files-worker.ts";
import type { JOBS } from "./jobs.ts";

type Jobs = typeof JOBS;

const queue = workerQueue<Job>(() => new Worker(new URL("./files-worker.ts", import.meta.url), { type: "module" }));

export const startFilesWorker = queue.start;

export function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  signal?: AbortSignal,
): ReturnType<Jobs[Name]> {
  return queue.run({ name, input }, signal) as ReturnType<Jobs[Name]>;
}
