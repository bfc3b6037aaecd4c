import { IndexeddbPersistence } from "y-indexeddb";
import * as Y from "yjs";
import { Connection } from "../_client/connection.ts";
import { databaseOf, localCopyOf, noteLocalCopy, type Access } from "../_client/local-copy.ts";

/** A workspace's document, with all that keeps it in step. */
export type Live = { doc: Y.Doc; connection: Connection; undoManager: Y.UndoManager; leave: () => void };

/** Someone whose lesson is paused is still an editor, whose unsent edits wait for it to go on. */
export const isEditor = (access: Access): boolean => access.role !== "viewer" || !!access.paused;

/** Only an editor keeps a copy: in a viewer's, edits from when they could edit would seem saved, and never be. */
export function goLive(id: string, token: string, keepsCopy: boolean): Live {
  const doc = new Y.Doc();
  const url = `${location.origin.replace("http", "ws")}/sync`;
  const connection = new Connection({ url, workspaceId: id, token, doc });
  const undoManager = new Y.UndoManager([doc.getMap("sheets"), doc.getMap("tests")]);
  const copy = keepsCopy ? new IndexeddbPersistence(databaseOf(id), doc) : null;
  void copy?.whenSynced.then(() => doc.store.clients.size > 0 && connection.markLoaded());

  const warnOfLoss = (event: BeforeUnloadEvent): void => {
    if (connection.getState().unsaved && !copy?.synced) event.preventDefault();
  };
  addEventListener("offline", connection.reconnect);
  addEventListener("beforeunload", warnOfLoss);

  let [hasLeft, noted] = [false, null as boolean | null];
  const settle = (): void => {
    const { unsaved, status, refusal } = connection.getState();
    // During a pause the server answers edits without keeping them.
    const unsent = unsaved || !!localCopyOf(id)?.access?.paused;
    if (copy && unsent !== noted && (unsent || status === "saved")) noteLocalCopy(id, { unsent: (noted = unsent) });
    // Going to another page of the app must not drop edits that are still on their way.
    if (!hasLeft || (unsaved && !refusal)) return;
    removeEventListener("offline", connection.reconnect);
    removeEventListener("beforeunload", warnOfLoss);
    connection.close();
    doc.destroy();
  };
  connection.subscribe(settle);

  const leave = (): void => {
    hasLeft = true;
    connection.awareness.setLocalState(null);
    settle();
  };
  return { doc, connection, undoManager, leave };
}
