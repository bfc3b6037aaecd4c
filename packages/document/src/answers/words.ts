import type * as Y from "yjs";
import { readTextField, writeField } from "./fields.ts";

export type WordSide = "inside" | "outside";

/** The words as they were typed, with "" for one that is still to come. */
export const readAnswerWords = (doc: Y.Doc, sheetId: string, side: WordSide, count: number): string[] =>
  Array.from({ length: count }, (_, i) => readTextField(doc, sheetId, `${side}/${i}`));

export function setAnswerWord(doc: Y.Doc, sheetId: string, side: WordSide, index: number, text: string): void {
  writeField(doc, sheetId, `${side}/${index}`, text || undefined);
}
