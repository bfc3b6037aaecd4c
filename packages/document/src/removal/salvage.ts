// A record that is taken out of its map, as when a full workspace is cleared, takes with it the edits that are still on
// their way. Only their author has them, and only until the merge. So the author keeps that sheet as a deleted copy
// whose remover saw nothing, which makes it a dropped edit like any other.
import * as Y from "yjs";
import { restoreSheet } from "../history/restore.ts";
import { withAsides, type SheetSnapshot } from "../history/snapshot.ts";
import { recordsOf, sheetFields, sheetsOf, type Fields } from "../shape.ts";
import { snapshotWithDropped } from "./clear.ts";
import { labelOf, readDroppedEdits } from "./dropped.ts";
import { markOf, removalOf, SheetParts } from "./marks.ts";
import { workIn, type Clocks } from "./work.ts";

export type Salvage = {
  /** The sheet as it is before the merge. */
  sheet: SheetSnapshot;
  /** The same in every tab that has the same edits. */
  copyId: string;
  /** What is taken out, such as "state q₃ on “PDA”". */
  label: string;
};

/** The origin of a copy, which is no step of Undo. */
const SALVAGING = Symbol("salvaging");

/** The sheets that would lose edits in a merge with a peer that knows the writes `sv`, and has deleted `ds`. */
export function findSalvage(doc: Y.Doc, { sv, ds }: Pick<Y.Snapshot, "sv" | "ds">): Salvage[] {
  const unknownIn = (clocks: Clocks = new Map()): [number, number][] =>
    [...clocks].filter(([client, clock]) => clock > (sv.get(client) ?? 0)).sort(([a], [b]) => a - b);
  const isTakenOut = (fields: Fields): boolean => Y.isDeleted(ds, fields._item!.id);
  const work = workIn(doc);
  return recordsOf(sheetsOf(doc)).flatMap(([sheetId, fields]) => {
    const [write] = unknownIn(work.get(sheetId));
    // When two tabs make the same copy, one of the two gives way.
    if (!write || removalOf(fields)?.label) return [];
    const parts = new SheetParts(doc, sheetId);
    const edited = [{ sheetId, id: null, fields }, ...parts.where(isTakenOut)].filter(
      (part) => isTakenOut(part.fields) && unknownIn(parts.workOn(part)).length > 0,
    );
    if (edited.length === 0) return [];
    // Its mark may have come already. What its own editor has deleted since is no loss.
    const dropped = readDroppedEdits(doc, [sheetId]);
    const lost = edited.find((part) => parts.stands(part) || dropped.some(({ id }) => id === part.id));
    const sheet = lost && snapshotWithDropped(doc, dropped).sheets.find(({ id }) => id === sheetId);
    if (!sheet) return [];
    const label = labelOf(parts, lost) + (lost.id === null ? "" : ` on “${sheet.title}”`);
    return [{ sheet: withAsides(doc, sheet), copyId: `kept-${write.join("-")}`, label }];
  });
}

/** Adds the copies that the document does not have yet. Call it after the merge. */
export function keepSalvage(doc: Y.Doc, found: Iterable<Salvage>): void {
  for (const { sheet, copyId, label } of found) {
    if (sheetFields(doc, copyId)) continue;
    const moved = <Value>(entries: [string, Value][] = []): [string, Value][] =>
      entries.map(([key, value]) => [key.replace(`${sheet.id}/`, `${copyId}/`), value]);
    doc.transact(() => {
      restoreSheet(doc, {
        ...sheet,
        id: copyId,
        title: `${sheet.title} (offline edits)`,
        tests: moved(sheet.tests),
        comments: moved(sheet.comments),
        attempts: moved(sheet.attempts),
      });
      const fields = sheetFields(doc, copyId)!;
      fields.set("deleted", true);
      fields.set("removal", { of: markOf(fields), seen: [], label });
    }, SALVAGING);
  }
}
