// An editor's edits are safe on the server or in this browser's copy. Neither waits for the other.
import type * as Y from "yjs";
import type { Connection } from "../_client/connection.ts";
import { DocumentCopy } from "../_client/document-copy.ts";
import { databaseOf, localCopyOf, noteLocalCopy } from "../_client/local-copy.ts";
import { salvageFromRows } from "../_client/salvage.ts";
import { hold, takeOver } from "./hold.ts";

/** An edit that the server has not committed by then is no longer just on its way. */
const SAVING_MS = 3000;

/** Returns what to call when the page is left. `end` follows once no edit depends on the document any more. */
export function safeguard(id: string, doc: Y.Doc, connection: Connection, end: () => void): () => void {
  const name = databaseOf(id);
  const copy: DocumentCopy = new DocumentCopy(name, doc, {
    isUnsent: (origin) => !connection.isFromServer(origin),
    integrate: (rows) => salvageFromRows(doc, rows, copy),
  });
  const held = hold({ name, doc, copy, hasEdits: () => copy.hasUnsent, end });
  let [isLeft, isOverdue, wasCutOff] = [false, false, false];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function settle(): void {
    if (doc.isDestroyed) return;
    const [{ status, unsaved, refusal }, local] = [connection.getState(), copy.state.get()];
    wasCutOff ||= status === "offline" || status === "stalled";
    if (status === "saved" && !unsaved) {
      copy.markDelivered();
      if (wasCutOff) copy.gather();
      wasCutOff = false;
      if (local.hasRead && localCopyOf(id)?.unsent) noteLocalCopy(id, { unsent: false });
    }
    const isUnkept = copy.hasUnsent && local.status !== "kept";
    // Going to another page of the app must drop neither edits that are on their way, nor those kept nowhere else.
    if (isLeft && !isUnkept && (!unsaved || refusal)) return end();

    const copyFails = local.status === "failing";
    if (isUnkept && copyFails) timer ??= setTimeout(() => ((isOverdue = true), settle()), SAVING_MS);
    else [timer, isOverdue] = [void clearTimeout(timer), false];
    const atRisk = isUnkept && copyFails && (status !== "saving" || isOverdue);
    held.update({ isAtRisk: atRisk, isLeft });
    connection.noteCopy({ copyFails, atRisk });
    if (local.hasRead && doc.store.clients.size > 0) connection.markLoaded();
  }

  // In the midst of an update, one of the two has heard of it and the other not yet.
  const soon = (): void => queueMicrotask(settle);
  connection.subscribe(soon);
  copy.state.subscribe(soon);
  takeOver(name, doc, (work) => work.isAtRisk);
  if (copy.hasUnsent) connection.markLoaded();
  return () => {
    isLeft = true;
    held.update({ isAtRisk: connection.getState().atRisk, isLeft });
    // The page's fields commit their drafts as they go, which is after this.
    soon();
  };
}
