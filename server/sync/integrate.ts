import * as Y from "yjs";

export type Change = { update: Uint8Array; origin: unknown };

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

/**
 * Applies a row of the log. A broken update is stored if it had to wait, and another process may have logged what it
 * waited for ahead of it. That must not lock the workspace, so only a row that cannot even be read throws.
 */
export function integrateStored(doc: Y.Doc, update: Uint8Array): void {
  const { pendingStructs, pendingDs } = doc.store;
  try {
    integrate(doc, update);
  } catch {
    Object.assign(doc.store, { pendingStructs, pendingDs });
    Y.decodeUpdate(update);
  }
}

/** The updates that an edit makes, one for each of its transactions. */
export function changesBy(doc: Y.Doc, edit: (doc: Y.Doc) => void): Change[] {
  const changes: Change[] = [];
  const collect = (update: Uint8Array, origin: unknown): void => void changes.push({ update, origin });
  doc.on("update", collect);
  try {
    edit(doc);
  } finally {
    doc.off("update", collect);
  }
  return changes;
}

/** The document that a log of updates makes. */
export function replay(updates: Uint8Array[]): Y.Doc {
  const doc = new Y.Doc();
  for (const update of updates) integrateStored(doc, update);
  return doc;
}
