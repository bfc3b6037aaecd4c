// Runs in a Web Worker.
import "../_client/without-eval.ts";
import { detailOf } from "@stackroom/automata";
import type { Outcome } from "../_client/worker-queue.ts";
import { JOBS } from "./jobs.ts";

export type Job = { name: keyof typeof JOBS; input: unknown };

addEventListener("message", ({ data: { name, input } }: MessageEvent<Job>) => {
  JOBS[name](input as never).then(
    (output) => postMessage({ output } satisfies Outcome),
    (error) =>
      postMessage({
        error: error instanceof Error ? error.message : String(error),
        detail: detailOf(error),
      } satisfies Outcome),
  );
});
