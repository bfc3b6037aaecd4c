// The rows of a run, after the first configuration, which is given. A row has an id and an order, so that one can be
// put between two others while a classmate types in either.
import {
  displayName,
  printWord,
  readWord,
  stackAlphabetOf,
  type Configuration,
  type Pda,
  type Word,
} from "@stackroom/automata";
import type * as Y from "yjs";
import { newId } from "../../shape.ts";
import { fieldsIn, readField, readTextField, writeField } from "../fields.ts";
import type { AnswerStorage } from "../kind.ts";
import { linesPicture, MAX_PICTURE_LINES } from "../pictures.ts";
import { stringOf } from "../text.ts";

/** `stack` is as it was typed, top first. */
export type TraceValues = { state: string; position: number; stack: string };
export type TraceRow = TraceValues & { id: string; order: number };

export function readTraceRows(doc: Y.Doc, sheetId: string): TraceRow[] {
  const rows = fieldsIn(doc, sheetId, "row").flatMap((id): TraceRow[] => {
    const [order, position] = [readField(doc, sheetId, `row/${id}`), readField(doc, sheetId, `position/${id}`)];
    if (typeof order !== "number" || !Number.isFinite(order)) return [];
    const [state, stack] = [readTextField(doc, sheetId, `state/${id}`), readTextField(doc, sheetId, `stack/${id}`)];
    return [{ id, order, state, stack, position: Number.isInteger(position) ? Math.max(Number(position), 0) : 0 }];
  });
  return rows.sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1));
}

export function updateTraceRow(doc: Y.Doc, sheetId: string, id: string, values: Partial<TraceValues>): void {
  doc.transact(() => {
    for (const [field, value] of Object.entries(values)) writeField(doc, sheetId, `${field}/${id}`, value);
  });
}

/** Puts a row at this index, and returns its id. */
export function addTraceRow(doc: Y.Doc, sheetId: string, index: number, values: TraceValues): string {
  const [rows, id] = [readTraceRows(doc, sheetId), newId()];
  const before = rows[index - 1]?.order ?? 0;
  const after = rows[index]?.order ?? before + 2;
  const { state, position, stack } = values;
  doc.transact(() => {
    // Two people who add a row at once must not pick one order, or nothing could go between their rows.
    writeField(doc, sheetId, `row/${id}`, before + (after - before) * (0.4 + 0.2 * Math.random()));
    updateTraceRow(doc, sheetId, id, { state, position, stack });
  });
  return id;
}

export function removeTraceRow(doc: Y.Doc, sheetId: string, id: string): void {
  doc.transact(() => {
    for (const field of ["row", "state", "position", "stack"]) writeField(doc, sheetId, `${field}/${id}`, undefined);
  });
}

function readTrace(doc: Y.Doc, sheetId: string, pda: Pda, word: Word): Configuration[] {
  const alphabet = stackAlphabetOf(pda);
  const later = readTraceRows(doc, sheetId).map(({ state, position, stack }) => ({
    state: pda.states.includes(state) ? state : pda.start,
    position: Math.min(position, word.length),
    stack: readWord(stack, alphabet),
  }));
  return [{ state: pda.start, position: 0, stack: pda.initialStack }, ...later];
}

const printed = ({ state, position }: Configuration, word: Word, stack: string): string =>
  `(${displayName(state)}, ${printWord(word.slice(position))}, ${stack})`;

export const tracePda: AnswerStorage<"trace-pda"> = {
  read: (doc, key, { pda, word }) => ({ draft: { trace: readTrace(doc, key, pda, word) } }),
  picture({ trace }, { word }) {
    const latest = trace.slice(1).slice(-MAX_PICTURE_LINES);
    return linesPicture(latest.map((at) => `⊢ ${printed(at, word, printWord(at.stack.map(displayName)))}`));
  },
  lines: ({ trace }, { word }) =>
    trace.map((at, step) => (step > 0 ? "⊢ " : "") + printed(at, word, stringOf(at.stack))),
};
