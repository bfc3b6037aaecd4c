// What a worker thread can be asked to do.
import { LimitError } from "@stackroom/automata";
import { OPERATIONS, type Operation, type Operations } from "@stackroom/operations";
import { gradeFile } from "../cli/grading/grade-file.ts";
import { checkAnswer, prepareExercise } from "../exercises/checking.ts";
import { exportContent, importContent, readUpload, writeDownload } from "../files/tasks.ts";
import { LIMITS, megabytes } from "../limits.ts";
import { buildContent, copyContent } from "../workspaces/content.ts";

export type OperationCall = { group: keyof Operations; name: string; input: unknown };

/** Answers in JSON, which can be measured, and which crosses between threads faster than objects do. */
function operate({ group, name, input }: OperationCall): string {
  const operations: Record<string, Operation> = OPERATIONS[group];
  const json = JSON.stringify(operations[name]!(input as never));
  if (Buffer.byteLength(json) <= LIMITS.resultBytes) return json;
  throw new LimitError(
    `The result is past the limit of ${megabytes(LIMITS.resultBytes)}. Try a smaller input.`,
    LIMITS.resultBytes,
  );
}

export const TASKS = {
  operate,
  gradeFile,
  buildContent,
  copyContent,
  checkAnswer,
  prepareExercise,
  readUpload,
  writeDownload,
  importContent,
  exportContent,
};

export type Tasks = typeof TASKS;
export type Job = { task: keyof Tasks; json: string };

/** A thrown error loses its class between threads, so a refusal travels as data. */
export type Outcome = { value: unknown } | { wrong: string } | { tooLarge: string; limit: number };
