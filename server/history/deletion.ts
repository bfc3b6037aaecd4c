import * as Y from "yjs";
import type { DecodedUpdate } from "../sync/watcher.ts";
import { HISTORY } from "./limits.ts";

/** A map's key is sent only with its first value. A later value names the one that it replaces. */
function keyOf({ store }: Y.Doc, { parentSub, origin }: Y.Item): string | null {
  if (!origin || origin.clock >= Y.getState(store, origin.client)) return parentSub;
  return Y.getItem(store, origin).parentSub;
}

function hidesSheet(doc: Y.Doc, { structs }: DecodedUpdate): boolean {
  return structs.some((struct) => struct instanceof Y.Item && keyOf(doc, struct) === "deleted");
}

/** What it costs to lose `length` places of an item. A field that is overwritten, as in a drag, costs nothing. */
function weightOf(doc: Y.Doc, item: Y.Item, length: number): number {
  if (item.content instanceof Y.ContentString) return length;
  return item.content instanceof Y.ContentType || item.parent === doc.getMap("tests") ? HISTORY.recordWeight : 0;
}

/** Whether an update that is not yet applied would delete much. It may repeat old deletions, which do not count. */
export function deletesMuch(doc: Y.Doc, update: DecodedUpdate): boolean {
  let weight = 0;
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
  return hidesSheet(doc, update);
}
