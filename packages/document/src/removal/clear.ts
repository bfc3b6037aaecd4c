// Frees the room that deleted things take up. That is for good, so it is done only when a workspace is full, no deeper
// than needed, and after history has been given a version with all that goes.
import * as Y from "yjs";
import { attemptsOf } from "../attempts/attempts.ts";
import { commentsOf } from "../comments/records.ts";
import { sheetOfTest, takeSnapshot, testEntries, withAsides, type Snapshot } from "../history/snapshot.ts";
import { readMachine } from "../machine/read.ts";
import { change, playersOf, recordsOf, sheetsOf, type Fields } from "../shape.ts";
import { definitionOf, SHEET_KINDS } from "../sheet-kinds/index.ts";
import { bringBack, type DroppedEdit } from "./dropped.ts";
import { markOf, noteRemoval, SheetParts, showRecord, type Part } from "./marks.ts";
import { MARKS } from "./work.ts";

/**
 * 1 empties deleted texts, and 2 deleted machines too. What is typed offline into an emptied sheet still arrives.
 * 3 takes deleted sheets, states, transitions and threads out altogether.
 */
export const CLEARING_DEPTHS = [1, 2, 3] as const;
export type ClearingDepth = (typeof CLEARING_DEPTHS)[number];

const keysOfSheet = (map: Fields, sheetId: string): string[] =>
  [...map.keys()].filter((key) => sheetOfTest(key) === sheetId);

/** Clearing goes by the fields that a sheet has, so that a broken one gives up its room too. */
const DEFINITIONS = SHEET_KINDS.map(definitionOf);

function deletedParts(doc: Y.Doc, depth: ClearingDepth): Part[] {
  return recordsOf(sheetsOf(doc)).flatMap(([sheetId, fields]) => {
    const [parts, sheet] = [new SheetParts(doc, sheetId), { sheetId, id: null, fields }];
    if (parts.stands(sheet)) return depth < 3 ? [] : parts.marked().filter((one) => !parts.stands(one));
    const isDue = depth > 1 || DEFINITIONS.some((each) => each.clearingDepth === 1 && each.recognises(fields));
    return isDue ? [sheet] : [];
  });
}

function emptySheet(doc: Y.Doc, sheet: Part): void {
  const { sheetId, fields } = sheet;
  for (const definition of DEFINITIONS) definition.clear(fields);
  for (const [name] of attemptsOf(doc, sheetId)) doc.getText(name).delete(0, doc.getText(name).length);
  for (const map of [testEntries(doc), commentsOf(doc), playersOf(doc)]) {
    for (const key of keysOfSheet(map, sheetId)) map.delete(key);
  }
  if (fields.get("cleared") === true) return;
  fields.set("cleared", true);
  noteRemoval(new SheetParts(doc, sheetId), sheet);
}

function clearDeletedThreads(doc: Y.Doc): void {
  const comments = commentsOf(doc);
  const flagOf = (key: string): string => `${key.slice(0, key.lastIndexOf("/"))}/deleted`;
  // The flag stays, or a reply that crossed the deletion would make a thread.
  for (const key of [...comments.keys()])
    if (key !== flagOf(key) && comments.get(flagOf(key)) === true) comments.delete(key);
}

/** A start that names no record at all would pass to the oldest state. */
function clearDeletedStarts(doc: Y.Doc): void {
  for (const [sheetId, fields] of recordsOf(sheetsOf(doc))) {
    if (fields.has("start") && readMachine(doc, sheetId).start === null) change(fields, "start", null);
  }
}

/** Notes what is deleted now, and returns the edit that clears it. What has changed by then is left alone. */
export function planClearing(doc: Y.Doc, depth: ClearingDepth): () => void {
  function stamped(): [Part, string][] {
    const sheets = new Map<string, SheetParts>();
    return deletedParts(doc, depth).map((part) => {
      const { sheetId } = part;
      const parts = sheets.get(sheetId) ?? sheets.set(sheetId, new SheetParts(doc, sheetId)).get(sheetId)!;
      return [part, [markOf(part.fields), ...parts.workOn(part)].join()];
    });
  }
  const planned = new Map(stamped().map(([{ fields }, stamp]) => [fields, stamp]));
  return () =>
    doc.transact(() => {
      const present = stamped();
      if (depth === 3) clearDeletedStarts(doc);
      for (const [part, stamp] of present) {
        if (planned.get(part.fields) !== stamp) continue;
        if (part.id === null) emptySheet(doc, part);
        if (depth === 3) (part.fields.parent as Fields).delete(part.id ?? part.sheetId);
      }
      if (depth === 3) clearDeletedThreads(doc);
    });
}

/** A version of a copy to which `reveal` has been applied. Sheets that only it shows have their comments and attempts. */
function snapshotAfter(doc: Y.Doc, reveal: (copy: Y.Doc) => void): Snapshot {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  copy.transact(() => reveal(copy));
  const { format, sheets } = takeSnapshot(copy);
  return {
    format,
    sheets: sheets.map((sheet) => {
      const parts = new SheetParts(doc, sheet.id);
      return parts.stands(parts.find(null)!) ? sheet : withAsides(doc, sheet);
    }),
  };
}

/** The present, together with what a clearing to this depth takes away. */
export const snapshotBeforeClearing = (doc: Y.Doc, depth: ClearingDepth): Snapshot =>
  snapshotAfter(doc, (copy) => {
    // An emptied sheet is in an earlier version, and here it would only mislead.
    for (const { fields } of deletedParts(copy, depth)) if (fields.get("cleared") !== true) showRecord(fields);
  });

/** The present, as it would be if these edits had not been dropped. */
export const snapshotWithDropped = (doc: Y.Doc, dropped: readonly DroppedEdit[]): Snapshot =>
  snapshotAfter(doc, (copy) => bringBack(copy, dropped));

/** Whether a cleared copy has only traces of what has been written since the state of `before`. */
export function addsNothing(copy: Y.Doc, before: Y.Doc): boolean {
  const isTrace = (struct: Y.Item | Y.GC): boolean =>
    struct.deleted ||
    (struct instanceof Y.Item &&
      (MARKS.includes(struct.parentSub?.split("/").at(-1)) || struct.parent === copy.share.get("undoers")));
  return [...copy.store.clients].every(([client, structs]) => {
    const known = Y.getState(before.store, client);
    return structs.every((struct) => struct.id.clock + struct.length <= known || isTrace(struct));
  });
}
