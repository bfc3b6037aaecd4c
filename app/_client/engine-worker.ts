// Runs in a Web Worker: the same operations that the server runs.
import "./without-eval.ts";
import { detailOf, readGrammar } from "@stackroom/automata";
import { OPERATIONS, sentenceOf, type Operation } from "@stackroom/operations";
import type { Outcome } from "./worker-queue.ts";

/** An operation by its name, or a grammar's text to read for its editor. */
export type Job = { name: string; input: unknown } | { text: string };

function outputOf(job: Job): unknown {
  if ("text" in job) return readGrammar(job.text);
  const [group = "", member = ""] = job.name.split(".");
  return (OPERATIONS as Record<string, Record<string, Operation>>)[group]![member]!(job.input as never);
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  try {
    postMessage({ output: outputOf(data) } satisfies Outcome);
  } catch (error) {
    const message = sentenceOf(error) ?? (error instanceof Error ? error.message : String(error));
    postMessage({ error: message, detail: detailOf(error) } satisfies Outcome);
  }
});
