import { useContext, useState, type ReactNode } from "react";
import { isTooMuch, type Connection } from "../_client/connection.ts";
import { databaseOf, noteLocalCopy } from "../_client/local-copy.ts";
import { FilesContext } from "../_files/context.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useWorkspace } from "./context.ts";
import { useSync } from "./use-sync.ts";

const reload = (): void => location.reload();

/** Yjs cannot take an edit back, so the way to be rid of one is to start again from the server's document. */
function DropEdits(): ReactNode {
  const { id } = useWorkspace();
  const [isAsked, setAsked] = useState(false);
  const drop = (): void => {
    noteLocalCopy(id, { unsent: false });
    const request = indexedDB.deleteDatabase(databaseOf(id));
    request.onsuccess = request.onerror = request.onblocked = reload;
  };
  return (
    <Button onClick={isAsked ? drop : () => setAsked(true)}>
      {isAsked ? "Yes, drop them for good" : "Drop unsaved edits"}
    </Button>
  );
}

/** Says why edits are not being stored, and what a person can do about it. */
export function SyncNotice({ connection }: { connection: Connection }): ReactNode {
  const { refusal, trouble, status } = useSync(connection);
  const files = useContext(FilesContext);
  const { canEdit } = useWorkspace();
  const isFull = isTooMuch(refusal);
  if (refusal && !isFull) {
    return (
      <Notice tone="warn" className="mx-3 mb-2 shrink-0">
        {refusal.reason} <Button onClick={reload}>Reload</Button>
      </Notice>
    );
  }
  if (!isFull && (!trouble || status === "saved")) return null;
  return (
    <Notice tone="warn" title={refusal?.reason ?? trouble} className="mx-3 mb-2 shrink-0">
      {isFull && "Your latest edits are only in this browser. Undo or delete some of them, then try again."}
      {!isFull && canEdit && "Go on working. Your edits are kept in this browser, and saved as soon as they can be."}
      {!isFull && !canEdit && "This page keeps trying."}
      <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
        {isFull && <Button onClick={reload}>Try again</Button>}
        {files && <Button onClick={() => files.exportView("workspace")}>Save as a file</Button>}
        {isFull && <DropEdits />}
      </div>
    </Notice>
  );
}
