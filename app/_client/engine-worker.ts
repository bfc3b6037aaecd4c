// Runs in a Web Worker: the same operations that the server runs.
import "./without-eval.ts";
import { OPERATIONS, type Operation } from "@stackroom/operations";
import type { Outcome } from "./worker-queue.ts";

export type Job = { name: string; input: unknown };

addEventListener("message", ({ data: { name, input } }: MessageEvent<Job>) => {
  const [group = "", member = ""] = name.split(".");
  try {
    const operation = (OPERATIONS as Record<string, Record<string, Operation>>)[group]![member]!;
    postMessage({ output: operation(input as never) } satisfies Outcome);
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) } satisfies Outcome);
  }
});
