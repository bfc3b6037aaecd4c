// What the server writes after a merge. Only it sees both sides of each one, whoever has left by then.
import * as Y from "yjs";
import { commentsOf, stored } from "../comments/records.ts";
import { MESSAGE } from "../comments/threads.ts";
import { testEntries } from "../history/snapshot.ts";
import { sheetsTouchedBy } from "../history/touched.ts";
import { isMarked, noteRemoval, removalOf, SheetParts, showRecord } from "../removal/marks.ts";
import { MARKS } from "../removal/work.ts";
import { asFields, change, sheetsOf } from "../shape.ts";
import { asUndo, isUndoClient } from "./yielding.ts";

type Deletions = Y.Transaction["deleteSet"];
type Repair = () => void;

/** A field's value that a transaction deleted, though the update did not ask for it, has lost to a concurrent one. */
function lostToUndo(transaction: Y.Transaction, asked: Deletions): Repair[] {
  const { doc } = transaction;
  const repairs: Repair[] = [];
  Y.iterateDeletedStructs(transaction, transaction.deleteSet, (item) => {
    if (!(item instanceof Y.Item && item.content instanceof Y.ContentAny) || Y.isDeleted(asked, item.lastId)) return;
    const [fields, key] = [asFields(item.parent), item.parentSub];
    if (!fields || key === null || MARKS.includes(key) || fields._item?.deleted) return;
    if (fields !== testEntries(doc) && !Y.isParentOf(sheetsOf(doc), item)) return;
    const [winner, value] = [fields._map.get(key)!, item.content.getContent().at(-1) as unknown];
    const yields = winner.deleted || (isUndoClient(doc, winner.id.client) && !isUndoClient(doc, item.id.client));
    if (yields) repairs.push(() => void fields.set(key, value));
  });
  return repairs;
}

/** A reply that arrives for a deleted thread brings the thread back. */
function hiddenReplies({ doc, changed }: Y.Transaction): Repair[] {
  const comments = commentsOf(doc);
  const keys = [...changed].find(([type]) => type === (comments as unknown))?.[1] ?? new Set();
  return [...keys].flatMap((key): Repair[] => {
    const [sheetId, threadId, field] = key?.split("/") ?? [];
    if (!field?.startsWith(MESSAGE) || !stored.message.safeParse(comments.get(key!)).success) return [];
    const flag = `${sheetId}/${threadId}/deleted`;
    return comments.get(flag) === true && !keys.has(flag) ? [() => change(comments, flag, false)] : [];
  });
}

/** Makes `deleted` say what readers conclude, and completes the mark of a client that knows only that field. */
function oddMarks(doc: Y.Doc, sheetId: string): Repair[] {
  const parts = new SheetParts(doc, sheetId);
  return [...parts.marked(), parts.find(null) ?? []].flat().flatMap((part): Repair[] => {
    if (!isMarked(part.fields)) return [];
    if (!removalOf(part.fields)) return [() => noteRemoval(parts, part)];
    return parts.stands(part) ? [() => showRecord(part.fields)] : [];
  });
}

/** Runs `merge`, which applies an update with these deletions. Returns the edit that the result calls for, if any. */
export function reviewMerge(doc: Y.Doc, deletions: Deletions, merge: () => void): (() => void) | undefined {
  // Yjs replaces a root when it is first asked for, which must not happen in the middle of the merge.
  for (const rootOf of [sheetsOf, testEntries, commentsOf]) rootOf(doc);
  const sheetIds = new Set<string>();
  let values: Repair[] | undefined;
  // Before Yjs discards what was overwritten. Further transactions are of updates that had waited for this one.
  const look = (transaction: Y.Transaction): void => {
    values ??= [...lostToUndo(transaction, deletions), ...hiddenReplies(transaction)];
    for (const id of sheetsTouchedBy(transaction, { withComments: true })) sheetIds.add(id);
  };
  doc.on("afterTransaction", look);
  try {
    merge();
  } finally {
    doc.off("afterTransaction", look);
  }
  const repairs = [...(values ?? []), ...[...sheetIds].flatMap((id) => oddMarks(doc, id))];
  // A repair yields in turn, to an edit that is still on its way.
  if (repairs.length > 0) return () => asUndo(doc, () => doc.transact(() => repairs.forEach((repair) => repair())));
}
