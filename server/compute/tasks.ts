// What a worker can be asked to do.
import { OPERATIONS, type Operation, type Operations } from "@stackroom/operations";
import { gradeFile } from "../cli/grading/grade-file.ts";
import { checkAnswer, prepareExercise, readAnswer } from "../exercises/checking.ts";
import { exportContent, importContent, readUpload, writeDownload } from "../files/tasks.ts";
import { buildContent, copyContent } from "../workspaces/content.ts";

export type OperationCall = { group: keyof Operations; name: string; input: unknown };

function operate({ group, name, input }: OperationCall): unknown {
  const operations: Record<string, Operation> = OPERATIONS[group];
  return operations[name]!(input as never);
}

export const TASKS = {
  operate,
  gradeFile,
  buildContent,
  copyContent,
  readAnswer,
  checkAnswer,
  prepareExercise,
  readUpload,
  writeDownload,
  importContent,
  exportContent,
};

export type Tasks = typeof TASKS;
