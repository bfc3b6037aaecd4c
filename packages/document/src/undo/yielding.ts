// When two people write one field at once, Yjs picks either. An undo must not win that way, since it would take back
// a classmate's edit. So undos are written as a Yjs client of their own, which the document names.
import { uint32 } from "lib0/random";
import type * as Y from "yjs";
import type { Fields } from "../shape.ts";

const undoersOf = (doc: Y.Doc): Fields => doc.getMap("undoers");
const undoClients = new WeakMap<Y.Doc, number>();

export const isUndoClient = (doc: Y.Doc, client: number): boolean => undoersOf(doc).has(String(client));

export const isUndoing = (doc: Y.Doc): boolean => doc.clientID === undoClients.get(doc);

/** Runs an edit of one transaction as an undo: it yields to concurrent edits, and what it removes can be built on. */
export function asUndo<Result>(doc: Y.Doc, edit: () => Result): Result {
  const [own, client] = [doc.clientID, undoClients.get(doc) ?? uint32()];
  undoClients.set(doc, client);
  if (!isUndoClient(doc, client)) doc.transact(() => undoersOf(doc).set(String(client), true), asUndo);
  // Observers tell this person's cursor from the others' by the document's client.
  const restore = (): void => void (doc.clientID = own);
  doc.clientID = client;
  doc.on("beforeObserverCalls", restore);
  try {
    return edit();
  } finally {
    doc.off("beforeObserverCalls", restore);
    restore();
  }
}
