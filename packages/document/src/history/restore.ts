// A restore is an ordinary edit, which writes only what differs. Ids and unchanged text stay, and so do the comments
// on them and whatever a classmate is typing at that moment.
import type * as Y from "yjs";
import { commentsOf } from "../comments/records.ts";
import { showRecord } from "../removal/marks.ts";
import { append, change, sheetFields, sheetsOf } from "../shape.ts";
import { definitionOf } from "../sheet-kinds/index.ts";
import { readSheets, setSheetDeleted } from "../sheets.ts";
import { putInOrder, restoreFields } from "./restore-records.ts";
import { sheetOfTest, testEntries, type SheetSnapshot, type Snapshot } from "./snapshot.ts";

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
    restoreFields(fields, { kind, title });
    showRecord(fields);
    definitionOf(kind).restore(doc, id, sheet);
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
