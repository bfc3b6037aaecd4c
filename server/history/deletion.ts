import * as Y from "yjs";
import type { DecodedUpdate } from "../sync/watcher.ts";
import { HISTORY } from "./limits.ts";

/** What it costs to lose the sheet, state or transition that an item marks as deleted, if it does. */
function weightOfMark(doc: Y.Doc, { parent, parentSub, origin, content }: Y.Item): number {
  if (!(content instanceof Y.ContentAny) || content.getContent().at(-1) !== true) return 0;
  const known = (id: unknown): Y.Item | undefined => {
    const struct = id instanceof Y.ID && id.clock < Y.getState(doc.store, id.client) && Y.getItem(doc.store, id);
    return struct instanceof Y.Item ? struct : undefined;
  };
  // A map's key is sent only with its first value. A later value names the one that it replaces.
  const replaced = known(origin);
  if ((replaced?.parentSub ?? parentSub) !== "deleted") return 0;
  const record = replaced ? (replaced.parent as Y.AbstractType<unknown>)._item : known(parent);
  return record?.parent === doc.getMap("sheets") ? HISTORY.largeDeletion : HISTORY.recordWeight;
}

/** What it costs to lose `length` places of an item. A field that is overwritten, as in a drag, costs nothing. */
function weightOf(doc: Y.Doc, item: Y.Item, length: number): number {
  if (item.content instanceof Y.ContentString) return length;
  return item.content instanceof Y.ContentType || item.parent === doc.getMap("tests") ? HISTORY.recordWeight : 0;
}

/** Whether an update that is not yet applied would delete much. It may repeat old deletions, which do not count. */
export function deletesMuch(doc: Y.Doc, update: DecodedUpdate): boolean {
  let weight = 0;
  for (const struct of update.structs) if (struct instanceof Y.Item) weight += weightOfMark(doc, struct);
  for (const [client, ranges] of update.ds.clients) {
    const [structs, known] = [doc.store.clients.get(client) ?? [], Y.getState(doc.store, client)];
    for (const { clock, len } of ranges) {
      if (clock >= known) continue;
      for (let i = Y.findIndexSS(structs, clock); i < structs.length && structs[i]!.id.clock < clock + len; i++) {
        const struct = structs[i]!;
        if (!(struct instanceof Y.Item) || struct.deleted) continue;
        const overlap = Math.min(clock + len, struct.id.clock + struct.length) - Math.max(clock, struct.id.clock);
        if ((weight += weightOf(doc, struct, overlap)) >= HISTORY.largeDeletion) return true;
      }
    }
  }
  return weight >= HISTORY.largeDeletion;
}
