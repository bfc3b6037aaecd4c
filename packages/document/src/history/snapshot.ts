// A version's content: what people see on the sheets, as plain JSON. It owes nothing to Yjs's record of edits, so
// compaction cannot harm it, and its size is that of the content however many edits made it.
import type * as Y from "yjs";
import { attemptsOf } from "../attempts/attempts.ts";
import { commentsOf } from "../comments/records.ts";
import { readMachine, type Machine } from "../machine/read.ts";
import { jsonOf, type Fields } from "../shape.ts";
import { readSheets, textOf } from "../sheets.ts";

export type SheetSnapshot = {
  id: string;
  title: string;
  /** The sheet's entries in the `tests` map, sorted by key. */
  tests: [key: string, value: unknown][];
  /** Only of a deleted sheet, in a version that keeps what the document may lose: its entries in `comments`. */
  comments?: [key: string, value: unknown][];
  /** Likewise, its texts of "Let me try". */
  attempts?: [name: string, text: string][];
} & ({ kind: "grammar" | "notes"; text: string } | { kind: "pda"; machine: Machine });

/** Snapshots are stored for ever. A change of shape needs a new `format`, and a way to read the old ones. */
export type Snapshot = { format: 1; sheets: SheetSnapshot[] };

export const testEntries = (doc: Y.Doc): Fields => doc.getMap("tests");

/** The sheet that a key of the `tests` map belongs to. */
export const sheetOfTest = (key: string): string => key.split("/", 1)[0]!;

function testsBySheet(doc: Y.Doc): Map<string, SheetSnapshot["tests"]> {
  const tests = new Map<string, SheetSnapshot["tests"]>();
  for (const [key, value] of [...testEntries(doc)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const id = sheetOfTest(key);
    const json = jsonOf(value);
    if (json !== undefined) (tests.get(id) ?? tests.set(id, []).get(id)!).push([key, JSON.parse(json)]);
  }
  return tests;
}

/** Adds the sheet's comments and attempts. */
export function withAsides(doc: Y.Doc, sheet: SheetSnapshot): SheetSnapshot {
  const comments = [...commentsOf(doc)].flatMap(([key, value]): [string, unknown][] => {
    const json = sheetOfTest(key) === sheet.id ? jsonOf(value) : undefined;
    return json === undefined ? [] : [[key, JSON.parse(json)]];
  });
  return { ...sheet, comments, attempts: attemptsOf(doc, sheet.id) };
}

/** The sheets that are not deleted, in their order. Equal content gives equal JSON. */
export function takeSnapshot(doc: Y.Doc): Snapshot {
  const tests = testsBySheet(doc);
  const sheets = readSheets(doc).map(({ id, kind, title }): SheetSnapshot => {
    const common = { id, title, tests: tests.get(id) ?? [] };
    if (kind === "pda") return { ...common, kind, machine: readMachine(doc, id) };
    return { ...common, kind, text: textOf(doc, id)!.toString() };
  });
  return { format: 1, sheets };
}
