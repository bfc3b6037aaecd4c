import { bringBack, isCleared, readSheets, titleOfSheet } from "@stackroom/document";
import type { ReactNode } from "react";
import type * as Y from "yjs";
import { draftId, draftsAtStake, forgetDrafts, useDraftIds } from "../_client/drafts.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useDocument, useWorkspace } from "./context.ts";

function readDeleted(doc: Y.Doc): string[] {
  const shown = new Set(readSheets(doc).map(({ id }) => id));
  return [...doc.getMap("sheets").keys()].filter((id) => !shown.has(id) && !isCleared(doc, id));
}

/** Tells someone that a sheet has gone from under their draft, which neither its remover nor history has seen. */
export function StrandedNotice({ className }: { className: string }): ReactNode {
  const { id, doc, canEdit, undoManager, openSheet } = useWorkspace();
  const drafted = useDraftIds();
  const sheetId = useDocument(readDeleted).find((each) => drafted.includes(draftId(id, each)));
  if (!sheetId || !canEdit) return null;
  const draft = draftId(id, sheetId);
  const restore = (): void => {
    undoManager.step(() => bringBack(doc, [{ sheetId, id: null }]));
    openSheet(sheetId);
  };
  return (
    <Notice tone="warn" title="Your draft is on a deleted sheet" className={className}>
      This browser keeps what you had typed on “{titleOfSheet(doc, sheetId)}” and not sent:{" "}
      {new Intl.ListFormat("en").format(draftsAtStake(draft))}.
      <div className="mt-2 flex flex-wrap gap-2">
        <Button look="primary" onClick={restore}>
          Bring the sheet back
        </Button>
        <Button onClick={() => forgetDrafts(draft)}>Discard my draft</Button>
      </div>
    </Notice>
  );
}
