// A document that nobody else sees, for practising alone and for an instructor's preview.
import type { PublicExercise } from "@stackroom/automata";
import { prepareAnswerSheet } from "@stackroom/document";
import { useEffect, useState, type ReactNode } from "react";
import { IndexeddbPersistence } from "y-indexeddb";
import { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { startLocalEngine } from "../_client/local-engine.ts";
import { Working } from "../_ui/result.tsx";
import { useWorkspace, WorkspaceContext, type Workspace } from "../_workspace/context.ts";
import { useUndo } from "../_workspace/undo.tsx";
import { joinTabs } from "./join-tabs.ts";

/** A scratch document is no workspace on the server, so it has no id. */
const NO_ID = "";

export const useIsAlone = (): boolean => useWorkspace().id === NO_ID;

/** Resolves also where the browser forbids storage; the work then lasts as long as the page. */
async function keep(database: string, doc: Y.Doc): Promise<void> {
  try {
    const copy = new IndexeddbPersistence(database, doc);
    await copy._db;
    await copy.whenSynced;
  } catch {
    return;
  }
}

function UndoKeys({ sheetId }: { sheetId: string }): null {
  useUndo(sheetId);
  return null;
}

/** `exercise` is read once. With `database`, this browser keeps the document under that name. */
type Props = { sheetId: string; exercise: PublicExercise; database?: string; children: ReactNode };

export function Scratch({ sheetId, exercise, database, children }: Props): ReactNode {
  const [first] = useState(exercise);
  const [workspace, setWorkspace] = useState<Workspace | null>(null);
  useEffect(() => {
    const doc = new Y.Doc();
    startLocalEngine();
    void Promise.resolve(database && keep(database, doc)).then(() => {
      if (doc.isDestroyed) return;
      if (database) joinTabs(database, doc);
      prepareAnswerSheet(doc, sheetId, first);
      // Made only now, so that the sheet itself cannot be undone.
      const undoManager = new Y.UndoManager(doc.getMap("sheets"));
      const awareness = new Awareness(doc);
      setWorkspace({ id: NO_ID, token: "", doc, awareness, undoManager, canEdit: true, openSheet: () => undefined });
    });
    return () => doc.destroy();
  }, [sheetId, first, database]);
  if (!workspace)
    return (
      <div className="p-4">
        <Working label="Opening the exercise…" />
      </div>
    );
  return (
    <WorkspaceContext value={workspace}>
      <UndoKeys sheetId={sheetId} />
      {children}
    </WorkspaceContext>
  );
}
