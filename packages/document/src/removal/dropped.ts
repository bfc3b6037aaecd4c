// Edits that nobody sees, because they crossed the deletion of what they were made to.
import { displayName } from "@stackroom/automata";
import type * as Y from "yjs";
import { asFields, sheetsOf } from "../shape.ts";
import { titleOf } from "../sheets.ts";
import { isUndoClient } from "../undo/yielding.ts";
import { endsOf, isMarked, markOf, removalOf, SheetParts, showRecord, unseenIn, type Part } from "./marks.ts";

export type DroppedEdit = {
  sheetId: string;
  sheetTitle: string;
  /** The deleted state or transition; null if the sheet itself is deleted. */
  id: string | null;
  /** Such as "state q₃". */
  label: string;
  /** The Yjs clients that made the edits. */
  clients: number[];
  /** Another for each deletion, and for each further edit. */
  key: string;
  /** The rest of the sheet is only in history now. */
  isCleared: boolean;
};

export function labelOf(parts: SheetParts, part: Part): string {
  const nameOf = (id: unknown): string => {
    const name = typeof id === "string" && parts.find(id)?.fields.get("name");
    return displayName((typeof name === "string" && name) || "q");
  };
  if (part.id === null) return `sheet “${titleOf(part.fields)}”`;
  if (parts.isState(part)) return `state ${nameOf(part.id)}`;
  return `transition from ${nameOf(part.fields.get("from"))} to ${nameOf(part.fields.get("to"))}`;
}

function droppedIn(doc: Y.Doc, sheetId: string): DroppedEdit[] {
  const parts = new SheetParts(doc, sheetId);
  const sheet = parts.find(null);
  if (!sheet) return [];
  const suspects = parts.stands(sheet) ? parts.marked().reverse() : [sheet];
  return suspects.flatMap((part) => {
    const removal = removalOf(part.fields);
    if (removal?.undone !== false) return [];
    // A thread on a deleted state can still be read.
    const work = parts.workOn(part, { comments: false });
    const clients = unseenIn(work, part.fields).filter((client) => !isUndoClient(doc, client));
    if (clients.length === 0) return [];
    const key = [markOf(part.fields), ...clients.map((client) => work.get(client)!).sort()].join();
    const [sheetTitle, isCleared] = [titleOf(sheet.fields), sheet.fields.get("cleared") === true];
    const label = removal.label ?? labelOf(parts, part);
    return [{ sheetId, sheetTitle, id: part.id, label, clients, key, isCleared }];
  });
}

export const readDroppedEdits = (doc: Y.Doc, sheetIds: Iterable<string> = sheetsOf(doc).keys()): DroppedEdit[] =>
  [...sheetIds].flatMap((sheetId) => droppedIn(doc, sheetId));

/** Undeletes these parts, with the states that they need and the transitions that went along with those. */
export function bringBack(doc: Y.Doc, dropped: readonly Pick<DroppedEdit, "sheetId" | "id">[]): void {
  doc.transact(() => {
    for (const sheetId of new Set(dropped.map((each) => each.sheetId))) {
      const parts = new SheetParts(doc, sheetId);
      const endsAt = (edge: Part): Part[] =>
        [...endsOf(edge)].flatMap((id) => (typeof id === "string" && parts.find(id)) || []);
      const wanted = dropped.flatMap((each) => (each.sheetId === sheetId && parts.find(each.id)) || []);
      const standing = wanted.flatMap((part) => parts.edgesAt(part)).filter((edge) => parts.stands(edge));
      const back = [...wanted, ...[...wanted, ...standing].flatMap(endsAt)].filter(({ fields }) => isMarked(fields));
      for (const { fields } of back) showRecord(fields);
      for (const edge of back.flatMap((part) => parts.edgesAt(part))) {
        if (removalOf(edge.fields)?.along && endsAt(edge).every((end) => parts.stands(end))) showRecord(edge.fields);
      }
    }
  });
}

/** Whether a sheet was deleted and then emptied to make room, or taken out altogether. */
export const isCleared = (doc: Y.Doc, sheetId: string): boolean =>
  (asFields(sheetsOf(doc).get(sheetId))?.get("cleared") ?? !sheetsOf(doc).has(sheetId)) === true;
