import { bringBack, readDroppedEdits, type DroppedEdit } from "@stackroom/document";
import type { ReactNode } from "react";
import type * as Y from "yjs";
import { stored, useStored } from "../_client/stored.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useDocument, useWorkspace } from "./context.ts";
import { ownClients } from "./own-clients.ts";
import { StrandedNotice } from "./stranded-notice.tsx";

const REMEMBERED = 200;
const NAMED = 3;
const FLOATING = "fixed inset-x-3 bottom-28 z-40 mx-auto max-w-lg shadow-float max-md:bottom-36";

const dismissed = stored("dismissed-drops", (found): unknown[] => (Array.isArray(found) ? found : []));

const readDropped = (doc: Y.Doc): DroppedEdit[] => readDroppedEdits(doc);

/** Tells someone that their edits crossed the deletion of what they were editing, until they answer. */
export function DroppedNotice(): ReactNode {
  const { doc, canEdit, undoManager, openSheet } = useWorkspace();
  const [own = [], seen = []] = [useStored(ownClients), useStored(dismissed)];
  const dropped = useDocument(readDropped).filter(
    ({ clients, key }) => clients.some((client) => own.includes(client)) && !seen.includes(key),
  );
  if (dropped.length === 0) return <StrandedNotice className={FLOATING} />;
  const names = dropped
    .slice(0, NAMED)
    .map(({ id, label, sheetTitle }) => `the ${label}${id ? ` on “${sheetTitle}”` : ""}`);
  if (dropped.length > NAMED) names.push(`${dropped.length - NAMED} more`);
  const it = dropped.length === 1 ? "it" : "them";
  const whole = dropped.filter(({ isCleared }) => !isCleared);
  const dismiss = (): void => dismissed.set([...dropped.map(({ key }) => key), ...seen.slice(0, REMEMBERED)]);
  const restore = (): void => {
    undoManager.step(() => bringBack(doc, whole));
    openSheet(whole[0]!.sheetId);
  };
  return (
    <Notice tone="warn" title="What you were editing has been deleted" className={FLOATING}>
      Someone deleted {new Intl.ListFormat("en").format(names)} before your edits to {it} arrived. They are kept in the
      history.
      <div className="mt-2 flex flex-wrap gap-2">
        {canEdit && whole.length > 0 && (
          <Button look="primary" onClick={restore}>
            Bring {it} back
          </Button>
        )}
        <Button onClick={dismiss}>Leave {it} deleted</Button>
      </div>
    </Notice>
  );
}
