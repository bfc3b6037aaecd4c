// The answers that are no grammar and no machine. They share one flat map with a key for each field, so that nothing
// has to be created first, and two people's edits to different fields both stand.
import type * as Y from "yjs";
import { change, type Fields } from "../shape.ts";

const answersOf = (doc: Y.Doc): Fields => doc.getMap("answers");

export const readField = (doc: Y.Doc, sheetId: string, field: string): unknown =>
  answersOf(doc).get(`${sheetId}/${field}`);

/** `undefined` clears the field. */
export function writeField(doc: Y.Doc, sheetId: string, field: string, value: unknown): void {
  if (value === undefined) answersOf(doc).delete(`${sheetId}/${field}`);
  else change(answersOf(doc), `${sheetId}/${field}`, value);
}

/** What follows `group/` in each field that begins so. */
export function fieldsIn(doc: Y.Doc, sheetId: string, group: string): string[] {
  const prefix = `${sheetId}/${group}/`;
  return [...answersOf(doc).keys()].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}

export const MAX_ANSWER_FIELD_LENGTH = 200;

export function readTextField(doc: Y.Doc, sheetId: string, field: string): string {
  const text = readField(doc, sheetId, field);
  return typeof text === "string" ? text.slice(0, MAX_ANSWER_FIELD_LENGTH) : "";
}
