import * as Y from "yjs";

/** Whether Yjs holds changes back until the ones that they build on arrive. */
export const isWaiting = ({ store }: Y.Doc): boolean => store.pendingStructs !== null || store.pendingDs !== null;

/**
 * Applies an update, and then whatever was waiting for it, in a transaction without `origin`. Yjs would do both at
 * once, and so blame this update if a waiting one turned out to be broken.
 */
export function integrate(doc: Y.Doc, update: Uint8Array, origin?: unknown): void {
  const { store } = doc;
  const waiting = [store.pendingStructs?.update, store.pendingDs];
  store.pendingStructs = store.pendingDs = null;
  Y.applyUpdate(doc, update, origin);
  for (const held of waiting) {
    try {
      if (held) Y.applyUpdateV2(doc, held);
    } catch {
      // It can never apply, so it is dropped: here, and in the same way whenever the log is replayed.
    }
  }
}

/** The document that a log of updates makes. */
export function replay(updates: Uint8Array[]): Y.Doc {
  const doc = new Y.Doc();
  for (const update of updates) integrate(doc, update);
  return doc;
}
