import { useEffect, useMemo, useState, type ReactNode } from "react";
import { isTooMuch, type Connection, type SyncState } from "../_client/connection.ts";
import type { Access } from "../_client/local-copy.ts";
import { startLocalEngine } from "../_client/local-engine.ts";
import { keepPageForOffline } from "../_client/offline-page.ts";
import { PageMessage } from "../_ui/page-message.tsx";
import { WorkspaceContext, type Workspace } from "./context.ts";
import { DroppedNotice } from "./dropped-notice.tsx";
import { goLive, partOf, type Live } from "./live.ts";
import { Opening } from "./opening.tsx";
import { SyncNotice } from "./sync-notice.tsx";
import { useSync } from "./use-sync.ts";

export type Link = { id: string; token: string; access: Access };

type Props = {
  link: Link;
  /** Asks the server again what this person may do, and resolves to whether the open document still serves. */
  onRefused: () => Promise<boolean>;
  /** Announces no presence, which in a room of hundreds would be most of the traffic. */
  unseen?: boolean;
  /** The frame shows the connection's troubles in a place of its own. */
  ownNotice?: boolean;
  children: Frame;
};

/** Draws an open workspace. */
export type Frame = (view: {
  sync: SyncState;
  sheetId: string | null;
  link: Link;
  connection: Connection;
}) => ReactNode;

const ACCESS_CHANGED = 4401;
/** One element, so that it is not drawn again whenever an edit is sent or saved. */
const DROPPED = <DroppedNotice />;

/** Holds a workspace's document and its connection for as long as it is on the screen. */
export function Session({ link, onRefused, unseen, ownNotice, children }: Props): ReactNode {
  const { id, token } = link;
  const part = partOf(link.access);
  const commenterId = part === "commenter" ? link.access.receipt?.userId : undefined;
  const [live, setLive] = useState<Live | null>(null);
  useEffect(() => {
    const opened = goLive(id, token, part, commenterId);
    if (unseen) opened.connection.awareness.setLocalState(null);
    queueMicrotask(() => setLive(opened));
    startLocalEngine();
    void keepPageForOffline();
    return opened.leave;
  }, [id, token, part, commenterId, unseen]);
  return live ? (
    <Connected key={live.doc.guid} link={link} onRefused={onRefused} ownNotice={ownNotice} live={live}>
      {children}
    </Connected>
  ) : (
    <Opening />
  );
}

function Connected({
  link,
  onRefused,
  ownNotice,
  children,
  live: { doc, connection, undoManager },
}: Props & { live: Live }): ReactNode {
  const sync = useSync(connection);
  const [sheetId, setSheetId] = useState(() => new URLSearchParams(location.search).get("sheet"));
  const { id, token } = link;
  const { refusal } = sync;
  const { role, instructor, receipt } = link.access;
  const userId = receipt?.userId;
  const canWrite = role !== "viewer" && (!refusal || isTooMuch(refusal));
  const [canEdit, isCommenter] = [canWrite && role !== "commenter", canWrite && role === "commenter"];
  const workspace = useMemo<Workspace>(() => {
    const openSheet = (sheet: string): void => {
      setSheetId(sheet);
      history.replaceState(null, "", `?${new URLSearchParams({ sheet })}${location.hash}`);
    };
    return {
      id,
      token,
      doc,
      awareness: connection.awareness,
      undoManager,
      canEdit,
      isCommenter,
      userId,
      instructor,
      openSheet,
    };
  }, [id, token, doc, connection, undoManager, canEdit, isCommenter, userId, instructor]);

  useEffect(() => {
    if (refusal?.code === ACCESS_CHANGED) void onRefused().then((isAsBefore) => isAsBefore && connection.resume());
  }, [refusal, onRefused, connection]);

  if (!sync.loaded && refusal) return <PageMessage title="This workspace did not open">{refusal.reason}</PageMessage>;
  if (!sync.loaded && sync.trouble) return <Opening label={`${sync.trouble} This page keeps trying.`} />;
  if (!sync.loaded) return <Opening label={sync.status === "offline" ? "Waiting for the server…" : undefined} />;
  return (
    <WorkspaceContext value={workspace}>
      {!ownNotice && refusal?.code !== ACCESS_CHANGED && <SyncNotice connection={connection} />}
      {children({ sync, sheetId, link, connection })}
      {DROPPED}
    </WorkspaceContext>
  );
}
