import { readSheets, readTitle } from "@stackroom/document";
import type * as Y from "yjs";

export type Titles = { title: string; sheetTitles: string[] };

export const titlesOf = (doc: Y.Doc): Titles => ({
  title: readTitle(doc),
  sheetTitles: readSheets(doc).map((sheet) => sheet.title),
});
