import type { ReactNode } from "react";
import { isTooMuch, type Connection } from "../_client/connection.ts";
import { commentsCopyOf, dropLocalCopy } from "../_client/local-copy.ts";
import { Button } from "../_ui/button.tsx";
import { DropButton } from "../_ui/drop-button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useWorkspace } from "./context.ts";
import { SaveWork, UnkeptNotice } from "./unkept-notice.tsx";
import { useSync } from "./use-sync.ts";

const reload = (): void => location.reload();

/** Yjs cannot take an edit back, so the way to be rid of one is to start again from the server's document. */
function DropEdits(): ReactNode {
  const { id, isCommenter } = useWorkspace();
  return <DropButton onDrop={() => void dropLocalCopy(isCommenter ? commentsCopyOf(id) : id).then(reload)} />;
}

/** Says why edits are not being stored, and what a person can do about it. */
export function SyncNotice({ connection }: { connection: Connection }): ReactNode {
  const { refusal, trouble, status, unsaved, copyFails, atRisk } = useSync(connection);
  const { canEdit, isCommenter } = useWorkspace();
  const canWrite = canEdit || isCommenter;
  const isFull = isTooMuch(refusal);
  if (atRisk && !isFull) {
    return (
      <UnkeptNotice title="Your latest edits are only in this tab">
        {refusal?.reason ?? trouble ?? "They have not reached the server."} This browser cannot store them: its storage
        is full or turned off. {refusal ? "Save a file before you leave." : "Keep the tab open until it says Saved."}
      </UnkeptNotice>
    );
  }
  if (refusal && !isFull) {
    return (
      <Notice tone="warn" className="mx-3 mb-2 shrink-0">
        {refusal.reason} {unsaved && "Your unsent edits are kept in this browser."}
        <div className="mt-2 flex flex-wrap gap-2">
          <Button onClick={reload}>Reload</Button>
          {unsaved && <SaveWork />}
        </div>
      </Notice>
    );
  }
  if (!isFull && (!trouble || status === "saved")) return null;
  const advice = copyFails
    ? "This browser cannot store edits either, so keep this tab open until it says Saved."
    : "Go on working. Your edits are kept in this browser, and saved as soon as they can be.";
  return (
    <Notice tone="warn" title={refusal?.reason ?? trouble} className="mx-3 mb-2 shrink-0">
      {isFull &&
        `Your latest edits are only in this ${atRisk ? "tab" : "browser"}. To make room, ${canEdit ? "delete a sheet or some text that you no longer need" : "ask an editor to delete something"}, then try again. History keeps what you delete.`}
      {!isFull && (canWrite ? advice : "This page keeps trying.")}
      <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
        {isFull && <Button onClick={atRisk ? () => connection.resume() : reload}>Try again</Button>}
        {canWrite && <SaveWork />}
        {isFull && <DropEdits />}
      </div>
    </Notice>
  );
}
