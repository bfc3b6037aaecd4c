// Each page writes as a new Yjs client. An offline edit may be merged after a reload, and must still be known as one's own.
import type { UndoHistory } from "@stackroom/document";
import type * as Y from "yjs";
import { stored } from "../_client/stored.ts";

const REMEMBERED = 1_000;

/** The clients that have edited in this browser, newest first. */
export const ownClients = stored("own-clients", (found): unknown[] => (Array.isArray(found) ? found : []), {
  outlastsClearing: true,
});

export function noteOwnClients(doc: Y.Doc, history: UndoHistory): void {
  const noted = new Set<number>();
  doc.on("update", (_update, _origin, _doc, { local }) => {
    const fresh = [...history.clients, ...(local ? [doc.clientID] : [])].filter((client) => !noted.has(client));
    if (fresh.length === 0) return;
    for (const client of fresh) noted.add(client);
    ownClients.set([...new Set([...fresh, ...ownClients.get()])].slice(0, REMEMBERED));
  });
}
