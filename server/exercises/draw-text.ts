import type { Task } from "@stackroom/automata";
import { addSheet, readThumbnail } from "@stackroom/document";
import * as Y from "yjs";

/** The thumbnail, as JSON, of an answer that is written on a grammar's sheet. */
export function drawText({ text, task }: { text: string; task: Task }): string {
  const doc = new Y.Doc();
  return JSON.stringify(readThumbnail(doc, addSheet(doc, { kind: "grammar", text }), task));
}
