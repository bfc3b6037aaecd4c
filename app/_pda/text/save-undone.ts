import { asUndo, bringBack, readThreads } from "@stackroom/document";
import type * as Y from "yjs";
import { toast } from "../../_ui/toast.tsx";

const commented = (doc: Y.Doc, sheetId: string): string[] =>
  readThreads(doc, sheetId).flatMap(({ topic }) => (topic && "id" in topic ? [topic.id] : []));

/** Saves a text that the editor's own undo made. It yields to offline edits, and leaves what has a comment. */
export function saveUndone(doc: Y.Doc, sheetId: string, save: () => void): void {
  const before = commented(doc, sheetId);
  asUndo(doc, save);
  const after = new Set(commented(doc, sheetId));
  const gone = before.filter((id) => !after.has(id)).map((id) => ({ sheetId, id }));
  if (gone.length === 0) return;
  bringBack(doc, gone);
  toast("What has a comment on it stays. Delete its line to remove it.");
}
