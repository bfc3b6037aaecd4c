import { readGrammar, type Answer, type PublicExercise, type Task } from "@stackroom/automata";
import type * as Y from "yjs";
import { readMachine, sketchOf } from "../machine/read.ts";
import { addSheet, readSheets, setSheetDeleted, textOf } from "../sheets.ts";
import { readDerivation } from "./steps.ts";
import { readCells, readPairs, readVariables } from "./ticks.ts";
import { readTrace } from "./trace.ts";
import { readAnswerWords } from "./words.ts";

/** Adds the sheet that an answer is written on, if its kind needs one and it is not there yet. */
export function prepareAnswerSheet(doc: Y.Doc, sheetId: string, { title, task }: PublicExercise): void {
  if (task.kind !== "write-grammar" && task.kind !== "convert-grammar" && task.kind !== "build-pda") return;
  const sheet = task.kind === "build-pda" ? ({ kind: "pda" } as const) : ({ kind: "grammar", text: "" } as const);
  const isThere = (): boolean => readSheets(doc).some(({ id, kind }) => id === sheetId && kind === sheet.kind);
  if (isThere()) return;
  doc.transact(() => {
    setSheetDeleted(doc, sheetId, false);
    if (!isThere()) addSheet(doc, { ...sheet, title }, sheetId);
  });
}

/** `problem` says what to do before there is an answer to check. */
export type AnswerReading = { answer: Answer } | { problem: string };

function grammarProblem(text: string): string {
  const error = text.trim() && readGrammar(text).diagnostics.find(({ severity }) => severity === "error");
  return error ? `Mend the error in line ${error.line} first.` : "Write a rule first.";
}

/** What has been entered so far, finished or not; null if that is not yet anything of the answer's shape. */
export function readDraft(doc: Y.Doc, sheetId: string, task: Task): Answer | null {
  switch (task.kind) {
    case "write-grammar":
    case "convert-grammar": {
      const text = textOf(doc, sheetId)?.toString() ?? "";
      const grammar = text.trim() === "" ? null : readGrammar(text).grammar;
      return grammar && { grammar };
    }
    case "build-pda": {
      const pda = sketchOf(readMachine(doc, sheetId));
      return pda && { pda };
    }
    case "give-words":
      return {
        inside: readAnswerWords(doc, sheetId, "inside", task.inside),
        outside: readAnswerWords(doc, sheetId, "outside", task.outside),
      };
    case "derive-word":
      return { derivation: readDerivation(doc, sheetId, 0, task.grammar) };
    case "show-ambiguity":
      return {
        derivations: [readDerivation(doc, sheetId, 0, task.grammar), readDerivation(doc, sheetId, 1, task.grammar)],
      };
    case "fill-cyk":
      return { cells: readCells(doc, sheetId, task.grammar, task.word.length) };
    case "trace-pda":
      return { trace: readTrace(doc, sheetId, task.pda, task.word) };
    case "name-sets":
      return task.set === "unit-pairs"
        ? { pairs: readPairs(doc, sheetId, task.grammar) }
        : { variables: readVariables(doc, sheetId, task.grammar) };
  }
}

/** An empty set, an empty table and a run without moves can each be right, so those are always answers. */
export function readAnswer(doc: Y.Doc, sheetId: string, task: Task): AnswerReading {
  const answer = readDraft(doc, sheetId, task);
  if (!answer && task.kind === "build-pda") return { problem: "Add a state first." };
  if (!answer) return { problem: grammarProblem(textOf(doc, sheetId)?.toString() ?? "") };
  if ("pda" in answer && answer.pda.start === "") return { problem: "Choose a start state first." };
  if ("inside" in answer && [...answer.inside, ...answer.outside].some((word) => String(word).trim() === ""))
    return { problem: "Fill in every word first. The empty word is ε." };
  if ("derivation" in answer && answer.derivation.length === 1) return { problem: "Choose a rule first." };
  if ("derivations" in answer && answer.derivations.some((forms) => forms.length === 1))
    return { problem: "Make both derivations first." };
  return { answer };
}
