// A version's content: what people see on the sheets, as plain JSON. It owes nothing to Yjs's record of edits, so
// compaction cannot harm it, and its size is that of the content however many edits made it.
import type * as Y from "yjs";
import { attemptsOf } from "../attempts/attempts.ts";
import { commentsOf } from "../comments/records.ts";
import { jsonOf, type Fields } from "../shape.ts";
import type { SheetContent } from "../sheet-kinds/index.ts";
import { readContent, readSheets } from "../sheets.ts";

export type SheetSnapshot = {
  id: string;
  title: string;
  /** The sheet's entries in the `tests` map, sorted by key. */
  tests: [key: string, value: unknown][];
  /** Only of a deleted sheet, in a version that keeps what the document may lose: its entries in `comments`. */
  comments?: [key: string, value: unknown][];
  /** Likewise, its texts of "Let me try". */
  attempts?: [name: string, text: string][];
} & SheetContent;

/** Snapshots are stored for ever. A change of shape needs a new `format`, and a way to read the old ones. */
export type Snapshot = { format: 1; sheets: SheetSnapshot[] };

export const testEntries = (doc: Y.Doc): Fields => doc.getMap("tests");

/** The sheet that a key of the `tests` map belongs to. */
export const sheetOfTest = (key: string): string => key.split("/", 1)[0]!;

/** The entries of `tests` or `comments` as JSON, sorted by key. */
function entriesBySheet(map: Fields): Map<string, [key: string, value: unknown][]> {
  const entries = new Map<string, [string, unknown][]>();
  for (const [key, value] of [...map].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const id = sheetOfTest(key);
    const json = jsonOf(value);
    if (json !== undefined) (entries.get(id) ?? entries.set(id, []).get(id)!).push([key, JSON.parse(json)]);
  }
  return entries;
}

/** Adds the sheet's comments and attempts. */
export function withAsides(doc: Y.Doc, sheet: SheetSnapshot): SheetSnapshot {
  const comments = entriesBySheet(commentsOf(doc)).get(sheet.id) ?? [];
  return { ...sheet, comments, attempts: attemptsOf(doc, sheet.id) };
}

/** The sheets that are not deleted, in their order. Equal content gives equal JSON. */
export function takeSnapshot(doc: Y.Doc): Snapshot {
  const tests = entriesBySheet(testEntries(doc));
  const sheets = readSheets(doc).map(({ id, title }) => ({
    id,
    title,
    tests: tests.get(id) ?? [],
    ...readContent(doc, id)!,
  }));
  return { format: 1, sheets };
}
