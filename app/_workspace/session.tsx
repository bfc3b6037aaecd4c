import { useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from "react";
import * as Y from "yjs";
import type { api } from "../_client/api.ts";
import { Connection } from "../_client/connection.ts";
import { PageMessage } from "../_ui/page-message.tsx";
import { WorkspaceContext, type Workspace } from "./context.ts";
import { Opening } from "./opening.tsx";
import { Shell } from "./shell.tsx";

export type Access = Awaited<ReturnType<typeof api.workspace.open.mutate>>;
export type Link = { id: string; token: string; access: Access };
type Live = { doc: Y.Doc; connection: Connection; undoManager: Y.UndoManager };

/** Holds a workspace's document and its connection for as long as it is on the screen. */
export function Session(link: Link): ReactNode {
  const { id, token } = link;
  const [live, setLive] = useState<Live | null>(null);
  useEffect(() => {
    const doc = new Y.Doc();
    const connection = new Connection({
      url: `${location.origin.replace("http", "ws")}/sync`,
      workspaceId: id,
      token,
      doc,
    });
    const undoManager = new Y.UndoManager([doc.getMap("sheets"), doc.getMap("tests")]);
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("offline", connection.reconnect, { signal });
    addEventListener("beforeunload", (event) => connection.getState().unsaved && event.preventDefault(), { signal });
    queueMicrotask(() => signal.aborted || setLive({ doc, connection, undoManager }));
    return () => {
      listening.abort();
      closeWhenSaved(connection, doc);
    };
  }, [id, token]);
  return live ? <Connected link={link} live={live} /> : <Opening />;
}

/** Going to another page of the app must not drop edits that are still on their way. */
function closeWhenSaved(connection: Connection, doc: Y.Doc): void {
  const close = (): void => {
    const { unsaved, refusal } = connection.getState();
    if (unsaved && !refusal) return;
    connection.close();
    doc.destroy();
  };
  connection.awareness.setLocalState(null);
  connection.subscribe(close);
  close();
}

function Connected({ link, live: { doc, connection, undoManager } }: { link: Link; live: Live }): ReactNode {
  const sync = useSyncExternalStore(connection.subscribe, connection.getState);
  const [sheetId, setSheetId] = useState(() => new URLSearchParams(location.search).get("sheet"));
  const { id, token } = link;
  const canEdit = link.access.role !== "viewer" && !sync.refusal;
  const workspace = useMemo<Workspace>(() => {
    const openSheet = (sheet: string): void => {
      setSheetId(sheet);
      history.replaceState(null, "", `?${new URLSearchParams({ sheet })}${location.hash}`);
    };
    return { id, token, doc, awareness: connection.awareness, undoManager, canEdit, openSheet };
  }, [id, token, doc, connection, undoManager, canEdit]);

  if (!sync.loaded && sync.refusal)
    return <PageMessage title="This workspace did not open">{sync.refusal.reason}</PageMessage>;
  if (!sync.loaded) return <Opening label={sync.status === "offline" ? "Waiting for the server…" : undefined} />;
  return (
    <WorkspaceContext value={workspace}>
      <Shell link={link} sync={sync} sheetId={sheetId} />
    </WorkspaceContext>
  );
}
