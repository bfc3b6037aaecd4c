// Reading a workspace's copy without opening it, for edits that can no longer go through its socket.
import * as Y from "yjs";
import { clearMarks, copyNames, readMarks, visitCopy } from "./copy-database.ts";
import { applyRows } from "./document-copy.ts";
import { heldAs } from "./held-work.ts";
import { databaseOf, localCopyOf, noteLocalCopy } from "./local-copy.ts";

export type ReadCopy = {
  /** The whole document as this browser has it, with the edits that only this tab's memory holds. */
  update: Uint8Array;
  /** Call it once the server has stored `update`. Edits that were made since the reading stay unsent. */
  markDelivered: () => Promise<void>;
};

/** Null if this browser has nothing of the workspace, or cannot read it just now. */
export async function readLocalCopy(id: string): Promise<ReadCopy | null> {
  const name = databaseOf(id);
  const found = (await copyNames()).includes(name)
    ? await visitCopy(name, (stores) => Promise.all([stores.updates.getAll(), readMarks(stores)]))
    : null;
  const [doc, held] = [new Y.Doc(), heldAs(name)];
  applyRows(doc, [...(found?.[0] ?? []), ...held.map((work) => work.read())]);
  if (doc.store.clients.size === 0) return null;
  return {
    update: Y.encodeStateAsUpdate(doc),
    async markDelivered() {
      for (const work of held) if (work.isLeft) work.drop();
      if (!found) return;
      if (localCopyOf(id)?.unsent) noteLocalCopy(id, { unsent: false });
      await visitCopy(name, (stores) => clearMarks(stores, found[1]));
    },
  };
}
