import { UndoHistory } from "@stackroom/document";
import type * as Y from "yjs";
import { Connection } from "../_client/connection.ts";
import type { Access } from "../_client/local-copy.ts";
import { noteOwnClients } from "./own-clients.ts";
import { PageDoc } from "../_client/page-doc.ts";
import { safeguard } from "./safeguard.ts";

/** A workspace's document, with all that keeps it in step. */
export type Live = { doc: Y.Doc; connection: Connection; undoManager: UndoHistory; leave: () => void };

/** Someone whose lesson is paused is still an editor, whose unsent edits wait for it to go on. */
export const isEditor = (access: Access): boolean => access.role !== "viewer" || !!access.paused;

/** Only an editor keeps a copy: in a viewer's, edits from when they could edit would seem saved, and never be. */
export function goLive(id: string, token: string, keepsCopy: boolean): Live {
  const doc = new PageDoc();
  const url = `${location.origin.replace("http", "ws")}/sync`;
  const connection = new Connection({ url, workspaceId: id, token, doc });
  const undoManager = new UndoHistory(doc);
  noteOwnClients(doc, undoManager);
  const end = (): void => {
    if (doc.isDestroyed) return;
    removeEventListener("offline", connection.reconnect);
    connection.close();
    doc.destroy();
  };
  addEventListener("offline", connection.reconnect);
  const release = keepsCopy ? safeguard(id, doc, connection, end) : end;
  const leave = (): void => {
    connection.awareness.setLocalState(null);
    release();
  };
  return { doc, connection, undoManager, leave };
}
