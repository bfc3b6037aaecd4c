import { UndoHistory } from "@stackroom/document";
import type * as Y from "yjs";
import { Connection } from "../_client/connection.ts";
import { commentsCopyOf, type Access } from "../_client/local-copy.ts";
import { carryToCommenter, carryToEditor } from "./carry-over.ts";
import { noteOwnClients } from "./own-clients.ts";
import { PageDoc } from "../_client/page-doc.ts";
import { safeguard } from "./safeguard.ts";

/** A workspace's document, with all that keeps it in step. */
export type Live = { doc: Y.Doc; connection: Connection; undoManager: UndoHistory; leave: () => void };

export type Part = "editor" | "commenter" | "viewer";

/** Someone whose lesson is paused is still an editor, whose unsent edits wait for it to go on. */
export const partOf = ({ role, paused }: Access): Part => (role === "owner" || paused ? "editor" : role);

/** A viewer keeps no copy: in theirs, edits from when they could edit would seem saved, and never be. */
export function goLive(id: string, token: string, part: Part, userId?: string): Live {
  const doc = new PageDoc();
  const url = `${location.origin.replace("http", "ws")}/sync`;
  const connection = new Connection({ url, workspaceId: id, token, doc, onlyComments: part === "commenter" });
  const undoManager = new UndoHistory(doc);
  noteOwnClients(doc, undoManager);
  const end = (): void => {
    if (doc.isDestroyed) return;
    removeEventListener("offline", connection.reconnect);
    connection.close();
    doc.destroy();
  };
  addEventListener("offline", connection.reconnect);
  const release =
    part === "viewer" ? end : safeguard(part === "editor" ? id : commentsCopyOf(id), doc, connection, end);
  if (part === "editor") void carryToEditor(id, doc, connection);
  if (part === "commenter") void carryToCommenter(id, doc, connection, userId);
  const leave = (): void => {
    connection.awareness.setLocalState(null);
    release();
  };
  return { doc, connection, undoManager, leave };
}
