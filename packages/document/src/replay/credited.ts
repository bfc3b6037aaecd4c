import * as Y from "yjs";
import { statesOf, transitionsOf } from "../machine/read.ts";
import { readContent, readSheets, textOf } from "../sheets.ts";
import type { SheetContent } from "../sheet-kinds/index.ts";
import type { Authors } from "./authors.ts";

export type CreditedText = { text: string; author: string | null }[];

/** `runs` is its text, if it has one. `makers` says who added each state and transition, by id. */
export type CreditedSheet = SheetContent & { title: string; runs?: CreditedText; makers?: Map<string, string> };

function runsOf(text: Y.Text, authors: Authors): CreditedText {
  const runs: CreditedText = [];
  for (let item = text._start; item; item = item.right) {
    if (item.deleted || !(item.content instanceof Y.ContentString)) continue;
    const [author, last] = [authors.of(item.lastId), runs.at(-1)];
    if (last?.author === author) last.text += item.content.str;
    else runs.push({ text: item.content.str, author });
  }
  return runs;
}

function makersOf(doc: Y.Doc, sheetId: string, authors: Authors): Map<string, string> {
  const makers = new Map<string, string>();
  for (const parts of [statesOf(doc, sheetId), transitionsOf(doc, sheetId)]) {
    for (const [id, item] of parts?._map ?? []) {
      const author = authors.of(item.id);
      if (author) makers.set(id, author);
    }
  }
  return makers;
}

/** A sheet, with who wrote what on it. Undefined if the document does not show it. */
export function readCreditedSheet(doc: Y.Doc, sheetId: string, authors: Authors): CreditedSheet | undefined {
  const sheet = readSheets(doc).find(({ id }) => id === sheetId);
  if (!sheet) return undefined;
  const text = textOf(doc, sheetId);
  const credits = text ? { runs: runsOf(text, authors) } : { makers: makersOf(doc, sheetId, authors) };
  return { title: sheet.title, ...readContent(doc, sheetId)!, ...credits };
}
