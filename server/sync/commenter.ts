// No byte of a commenter's update reaches the document. Yjs cannot apply a part of a client's writes and leave the rest
// for later, and whoever chooses ids can use up another client's. So the server writes the permitted values anew.
import { randomInt } from "node:crypto";
import { siftComments } from "@stackroom/document";
import { writeVarUint } from "lib0/encoding";
import * as Y from "yjs";
import type { Connection } from "./connection.ts";

/**
 * The client that the server writes as, in each open document. Its id is above any that Yjs picks, so its value wins over
 * the commenter's original: on their page at once, and here if the original arrives once they may edit.
 */
const scribes = new WeakMap<Y.Doc, number>();
const OWN_IDS = 2 ** 32;

/** An update that sets these keys of the `comments` map. It is built by hand, as the room may yet refuse it. */
function updateWriting(doc: Y.Doc, writes: Map<string, unknown>): Uint8Array {
  const client = scribes.get(doc) ?? scribes.set(doc, OWN_IDS + randomInt(OWN_IDS)).get(doc)!;
  const [comments, encoder] = [doc.getMap("comments"), new Y.UpdateEncoderV1()];
  const write = (...numbers: number[]): void => numbers.forEach((each) => writeVarUint(encoder.restEncoder, each));
  let clock = Y.getState(doc.store, client);
  if (writes.size === 0) write(0);
  else write(1, writes.size, client, clock);
  for (const [key, value] of writes) {
    const [id, replaced] = [Y.createID(client, clock++), comments._map.get(key)?.lastId ?? null];
    new Y.Item(id, null, replaced, null, null, comments, key, new Y.ContentAny([value])).write(encoder, 0);
  }
  // No deletions: a map drops a replaced value by itself.
  write(0);
  return encoder.toUint8Array();
}

/** The update to apply in place of a commenter's. A client that meant to change more must not be told that it is saved. */
export function commentsIn(update: Uint8Array, doc: Y.Doc, from: Connection): Uint8Array {
  const { writes, hasMore } = siftComments(doc, update, from.user?.id);
  if (hasMore && !from.sendsOnlyComments) from.close("onlyComments");
  return updateWriting(doc, writes);
}
