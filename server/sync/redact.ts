// For someone who may read only some of a workspace's sheets.
import { writeVarUint } from "lib0/encoding";
import * as Y from "yjs";

/** The sheet that an item belongs to, by the name or the key that it has at the document's root. */
function isShown(item: Y.Item, sheetIds: readonly string[]): boolean {
  let top = item;
  for (let above: Y.Item | null = item; above; above = (above.parent as Y.AbstractType<unknown>)._item) top = above;
  const root = Y.findRootTypeKey(top.parent as Y.AbstractType<unknown>);
  const path = top.parentSub === null ? root : `${root}/${top.parentSub}`;
  return root === "meta" || root === "undoers" || sheetIds.includes(path.split("/", 2)[1] ?? "");
}

/**
 * An update that `doc` has taken, with all but these sheets written as Yjs writes what has been deleted: a length, and no
 * content. The rest keeps its ids, so later edits and cursors fit. A reader needs a new document to get another sheet.
 */
export function redact(doc: Y.Doc, update: Uint8Array, sheetIds: readonly string[]): Uint8Array {
  const { structs, ds } = Y.decodeUpdate(update);
  const byClient = new Map<number, Y.AbstractStruct[]>();
  for (const struct of structs) {
    const { client, clock } = struct.id;
    // What still waits for a missing update has no place yet. It is sent when it gets one.
    if (clock >= Y.getState(doc.store, client)) continue;
    const placed = Y.getItem(doc.store, struct.id);
    const kept = placed instanceof Y.Item && isShown(placed, sheetIds) ? struct : new Y.GC(struct.id, struct.length);
    (byClient.get(client) ?? byClient.set(client, []).get(client)!).push(kept);
  }

  const encoder = new Y.UpdateEncoderV1();
  const write = (...numbers: number[]): void => numbers.forEach((each) => writeVarUint(encoder.restEncoder, each));
  write(byClient.size);
  for (const [client, own] of byClient) {
    write(own.length, client, own[0]!.id.clock);
    for (const struct of own) struct.write(encoder, 0, 0);
  }
  write(ds.clients.size);
  for (const [client, ranges] of ds.clients) {
    write(client, ranges.length);
    for (const { clock, len } of ranges) write(clock, len);
  }
  return encoder.toUint8Array();
}
