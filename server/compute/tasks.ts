// What the server asks of its workers.
import { OPERATIONS, type Operation, type Operations } from "@stackroom/operations";
import { checkAnswer, prepareExercise, readAnswer } from "../exercises/checking.ts";
import { compareAnswers, readLogs, readPicks, separateAnswers, studyAnswers } from "../exercises/comparing.ts";
import { drawText } from "../exercises/draw-text.ts";
import { exportContent, importContent, readUpload, writeDownload } from "../files/tasks.ts";
import { buildContent, copyContent } from "../workspaces/content.ts";

export type OperationCall = { group: keyof Operations; name: string; input: unknown };

function operate({ group, name, input }: OperationCall): unknown {
  const operations: Record<string, Operation> = OPERATIONS[group];
  return operations[name]!(input as never);
}

export const TASKS = {
  operate,
  buildContent,
  copyContent,
  readAnswer,
  checkAnswer,
  prepareExercise,
  readLogs,
  readPicks,
  studyAnswers,
  compareAnswers,
  separateAnswers,
  drawText,
  readUpload,
  writeDownload,
  importContent,
  exportContent,
};

export type Tasks = typeof TASKS;
