import { conventionOf, type Convention, type Pda } from "@stackroom/automata";
import * as Y from "yjs";
import { setMachine } from "./machine/difference.ts";
import { hideParts, SheetParts, showRecord } from "./removal/marks.ts";
import { append, asFields, change, newFields, newId, recordsOf, sheetFields, sheetsOf, type Fields } from "./shape.ts";

const DEFAULT_TITLES = { grammar: "Grammar", pda: "PDA", notes: "Notes" };

export type SheetKind = keyof typeof DEFAULT_TITLES;
export type Sheet = { id: string; kind: SheetKind; title: string };

/** What a sheet starts with. A machine is laid out; without one, the sheet is empty and set up as its convention is. */
export type NewSheet =
  | { kind: "grammar" | "notes"; title?: string; text: string }
  | { kind: "pda"; title?: string; pda?: Pda; convention?: Convention };

/** Not a Y.XmlText, which is a Y.Text too, but whose string is markup. */
const isText = (value: unknown): value is Y.Text => value instanceof Y.Text && !(value instanceof Y.XmlText);

function kindOf(fields: Fields): SheetKind | undefined {
  const kind = fields.get("kind");
  if ((kind === "grammar" || kind === "notes") && isText(fields.get("text"))) return kind;
  if (kind === "pda" && asFields(fields.get("states")) && asFields(fields.get("transitions"))) return kind;
}

export function titleOf(fields: Fields): string {
  const title = fields.get("title");
  return (typeof title === "string" && title.trim()) || DEFAULT_TITLES[kindOf(fields) ?? "notes"];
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

function unusedTitle(doc: Y.Doc, wanted: string): string {
  const taken = new Set(readSheets(doc).map((sheet) => sheet.title));
  let title = wanted;
  for (let n = 2; taken.has(title); n++) title = `${wanted} ${n}`;
  return title;
}

function contentOf(sheet: NewSheet): Record<string, unknown> {
  if (sheet.kind !== "pda") return { text: new Y.Text(sheet.text.replace(/\r\n?/g, "\n")) };
  const convention = sheet.convention ?? "sipser";
  const { initialStack, acceptBy } = conventionOf(convention);
  return { states: newFields(), transitions: newFields(), convention, initialStack: [...initialStack], acceptBy };
}

/** Adds a sheet after the others, and returns its id. A title that is taken gets a number. */
export function addSheet(doc: Y.Doc, sheet: NewSheet, id: string = newId()): string {
  return doc.transact(() => {
    const title = unusedTitle(doc, sheet.title?.trim() || DEFAULT_TITLES[sheet.kind]);
    append(sheetsOf(doc), [{ kind: sheet.kind, title, ...contentOf(sheet) }], () => id);
    if (sheet.kind === "pda" && sheet.pda) setMachine(doc, id, sheet.pda);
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

/** The text of a sheet that has one. */
export function textOf(doc: Y.Doc, sheetId: string): Y.Text | undefined {
  const text = sheetFields(doc, sheetId)?.get("text");
  return isText(text) ? text : undefined;
}
