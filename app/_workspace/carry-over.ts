// A change of role changes the copy that a page works in. Comments that were left unsent in the other one come along.
import { siftComments } from "@stackroom/document";
import * as Y from "yjs";
import type { Connection } from "../_client/connection.ts";
import { commentsCopyOf, localCopyOf, unsentCopies } from "../_client/local-copy.ts";
import { readLocalCopy, type ReadCopy } from "../_client/unsent.ts";

async function readUnsent(id: string): Promise<ReadCopy | null> {
  return !localCopyOf(id)?.locked && (await unsentCopies([id])).length > 0 ? readLocalCopy(id) : null;
}

/** Never resolves once the page has closed its connection. */
const saved = (connection: Connection): Promise<void> =>
  new Promise((resolve) => {
    const look = (): void => {
      const { status, unsaved } = connection.getState();
      if (status === "saved" && !unsaved) resolve(stop());
    };
    const stop = connection.subscribe(look);
    look();
  });

/** The edits stay where they are, until this person may edit again. */
export async function carryToCommenter(id: string, doc: Y.Doc, connection: Connection, userId?: string): Promise<void> {
  await saved(connection);
  const copy = await readUnsent(id);
  if (!copy || doc.isDestroyed) return;
  const { writes } = siftComments(doc, copy.update, userId);
  doc.transact(() => writes.forEach((value, key) => doc.getMap("comments").set(key, value)));
}

export async function carryToEditor(id: string, doc: Y.Doc, connection: Connection): Promise<void> {
  if (!localCopyOf(commentsCopyOf(id))) return;
  const copy = await readUnsent(commentsCopyOf(id));
  if (!copy || doc.isDestroyed) return;
  Y.applyUpdate(doc, copy.update);
  await saved(connection);
  await copy.markDelivered();
}
