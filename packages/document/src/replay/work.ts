// What a replay follows: the sheets, and the answers that are kept in fields. Both lie under a sheet's id.
import type * as Y from "yjs";
import { sheetOfTest, takeSnapshot } from "../history/snapshot.ts";
import { sheetsTouchedBy } from "../history/touched.ts";
import { jsonOf, type Fields } from "../shape.ts";

const answersOf = (doc: Y.Doc): Fields => doc.getMap("answers");
const copiesOf = (doc: Y.Doc): Fields => doc.getMap("copies");

/** Notes that an answer was put here whole, from other work. */
export const markAsCopied = (doc: Y.Doc, sheetId: string): void => void copiesOf(doc).set(sheetId, true);

/** Differs after each `markAsCopied`, and is null before the first. */
export function copyMarkOf(doc: Y.Doc, sheetId: string): string | null {
  const id = copiesOf(doc)._map.get(sheetId)?.lastId;
  return id ? `${id.client}/${id.clock}` : null;
}

/** The ids of the sheets and answers that a transaction may have changed. */
export function workTouchedBy(transaction: Y.Transaction): Set<string> {
  const ids = sheetsTouchedBy(transaction);
  const answers: unknown = answersOf(transaction.doc);
  for (const [type, keys] of transaction.changed) {
    if (type === answers) for (const key of keys) if (key !== null) ids.add(sheetOfTest(key));
  }
  return ids;
}

function workIn(doc: Y.Doc): Map<string, string> {
  const work = new Map(takeSnapshot(doc).sheets.map((sheet) => [sheet.id, JSON.stringify(sheet)]));
  for (const [key, value] of [...answersOf(doc)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const id = sheetOfTest(key);
    work.set(id, `${work.get(id) ?? ""}${key}${jsonOf(value)}`);
  }
  return work;
}

/** The ids of the sheets and answers in which two documents differ. */
export function workThatDiffers(first: Y.Doc, second: Y.Doc): string[] {
  const [a, b] = [workIn(first), workIn(second)];
  return [...new Set([...b.keys(), ...a.keys()])].filter((id) => a.get(id) !== b.get(id));
}
