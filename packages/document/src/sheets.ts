import type * as Y from "yjs";
import { hideParts, SheetParts, showRecord } from "./removal/marks.ts";
import { append, change, newId, recordsOf, sheetFields, sheetsOf, type Fields } from "./shape.ts";
import { definitionOf, kindOf, type NewSheet, type SheetContent, type SheetKind } from "./sheet-kinds/index.ts";

export { textOf } from "./sheet-kinds/text.ts";
export type Sheet = { id: string; kind: SheetKind; title: string };

export function titleOf(fields: Fields): string {
  const title = fields.get("title");
  return (typeof title === "string" && title.trim()) || definitionOf(kindOf(fields) ?? "notes").defaultTitle;
}

/** Also of a deleted sheet. */
export function titleOfSheet(doc: Y.Doc, sheetId: string): string | undefined {
  const fields = sheetFields(doc, sheetId);
  return fields && titleOf(fields);
}

/** The sheets in their order, without the deleted ones and any that this release cannot show. */
export function readSheets(doc: Y.Doc): Sheet[] {
  return recordsOf(sheetsOf(doc)).flatMap(([id, fields]) => {
    const kind = kindOf(fields);
    if (!kind || !new SheetParts(doc, id).stands({ sheetId: id, id: null, fields })) return [];
    return [{ id, kind, title: titleOf(fields) }];
  });
}

/** Also of a deleted sheet. Undefined for one that this release cannot show. */
export function readContent(doc: Y.Doc, sheetId: string): SheetContent | undefined {
  const kind = kindOf(sheetFields(doc, sheetId));
  return kind && ({ kind, ...definitionOf(kind).read(doc, sheetId) } as SheetContent);
}

function unusedTitle(doc: Y.Doc, wanted: string): string {
  const taken = new Set(readSheets(doc).map((sheet) => sheet.title));
  let title = wanted;
  for (let n = 2; taken.has(title); n++) title = `${wanted} ${n}`;
  return title;
}

/** Adds a sheet after the others, and returns its id. A title that is taken gets a number. */
export function addSheet(doc: Y.Doc, sheet: NewSheet, id: string = newId()): string {
  const definition = definitionOf(sheet.kind);
  return doc.transact(() => {
    const title = unusedTitle(doc, sheet.title?.trim() || definition.defaultTitle);
    append(sheetsOf(doc), [{ kind: sheet.kind, title, ...definition.create(sheet) }], () => id);
    definition.fill?.(doc, id, sheet);
    return id;
  });
}

export function renameSheet(doc: Y.Doc, sheetId: string, title: string): void {
  change(sheetFields(doc, sheetId), "title", title);
}

/** Deleting only hides a sheet, so that it comes back whole, with whatever a classmate was typing into it. */
export function setSheetDeleted(doc: Y.Doc, sheetId: string, deleted: boolean): void {
  if (deleted) hideParts(doc, sheetId, [null]);
  else showRecord(sheetFields(doc, sheetId));
}
