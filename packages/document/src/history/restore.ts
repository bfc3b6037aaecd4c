// A restore is an ordinary edit, which writes only what differs. Ids and unchanged text stay, and so do the comments
// on them and whatever a classmate is typing at that moment.
import * as Y from "yjs";
import { commentsOf } from "../comments/records.ts";
import { statesOf, transitionsOf, type Machine } from "../machine/read.ts";
import { hideParts, showRecord } from "../removal/marks.ts";
import { append, asFields, change, newFields, recordsOf, sheetFields, sheetsOf, type Fields } from "../shape.ts";
import { readSheets, setSheetDeleted, textOf } from "../sheets.ts";
import { rewrite } from "./rewrite.ts";
import { sheetOfTest, testEntries, type SheetSnapshot, type Snapshot } from "./snapshot.ts";

function write(fields: Fields, values: object): void {
  for (const [key, value] of Object.entries(values)) change(fields, key, value);
}

/** Numbers the records afresh, unless they are in this order already. */
function putInOrder(collection: Fields, ids: string[]): void {
  const wanted = new Set(ids);
  const present = recordsOf(collection).filter(([id]) => wanted.has(id));
  if (present.every(([id], i) => id === ids[i])) return;
  ids.forEach((id, i) => change(asFields(collection.get(id)), "order", i + 1));
}

/** Returns the ids of the collection's other records. */
function restoreRecords(collection: Fields, records: { id: string }[]): string[] {
  const ids = new Set(records.map((record) => record.id));
  records.forEach(({ id, ...values }, i) => {
    showRecord(asFields(collection.get(id)));
    write(asFields(collection.get(id)) ?? collection.set(id, newFields({ order: i + 1 })), values);
  });
  putInOrder(collection, [...ids]);
  return [...collection.keys()].filter((id) => !ids.has(id));
}

function restoreMachine(doc: Y.Doc, id: string, { states, transitions, ...settings }: Machine): void {
  const sheet = sheetFields(doc, id)!;
  const others = [
    ...restoreRecords(statesOf(doc, id) ?? sheet.set("states", newFields()), states),
    ...restoreRecords(transitionsOf(doc, id) ?? sheet.set("transitions", newFields()), transitions),
  ];
  write(sheet, { ...settings, start: states.length > 0 ? settings.start : (sheet.get("start") ?? null) });
  hideParts(doc, id, others);
}

function restoreTests(doc: Y.Doc, { id, tests }: SheetSnapshot): void {
  const [entries, wanted] = [testEntries(doc), new Map(tests)];
  for (const key of [...entries.keys()]) if (sheetOfTest(key) === id && !wanted.has(key)) entries.delete(key);
  for (const [key, value] of wanted) change(entries, key, value);
}

/** Only what the document has lost, since a restore does not otherwise touch these. */
function restoreCleared(doc: Y.Doc, { comments = [], attempts = [] }: SheetSnapshot): void {
  for (const [key, value] of comments) if (!commentsOf(doc).has(key)) commentsOf(doc).set(key, value);
  for (const [name, text] of attempts) if (doc.getText(name).length === 0) doc.getText(name).insert(0, text);
}

/** Makes one sheet as it was, and brings it back if it is deleted. The others are left alone. */
export function restoreSheet(doc: Y.Doc, sheet: SheetSnapshot): void {
  const { id, kind, title } = sheet;
  doc.transact(() => {
    // A sheet that was cleared to make room may have left nothing behind.
    if (!sheetFields(doc, id)) append(sheetsOf(doc), [{}], () => id);
    const fields = sheetFields(doc, id)!;
    write(fields, { kind, title });
    showRecord(fields);
    if (sheet.kind === "pda") restoreMachine(doc, id, sheet.machine);
    else rewrite(textOf(doc, id) ?? fields.set("text", new Y.Text()), sheet.text);
    restoreTests(doc, sheet);
    restoreCleared(doc, sheet);
  });
}

/** Makes every sheet as it was, and deletes those that came later. */
export function restoreSnapshot(doc: Y.Doc, { sheets }: Snapshot): void {
  const ids = new Set(sheets.map((sheet) => sheet.id));
  doc.transact(() => {
    for (const { id } of readSheets(doc)) if (!ids.has(id)) setSheetDeleted(doc, id, true);
    for (const sheet of sheets) restoreSheet(doc, sheet);
    putInOrder(sheetsOf(doc), [...ids]);
  });
}
