import * as Y from "yjs";
import { addSheet, initializeWorkspace } from "../src/index.ts";

export const move = (read, pop, push) => ({ read: [...read], pop: [...pop], push: [...push] });
export const at = (x, y = 0) => ({ position: { x, y } });

export function copyOf(doc) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}

export function send(from, to) {
  Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)), "remote");
}

export function merge(...docs) {
  for (const from of docs) for (const to of docs) if (from !== to) send(from, to);
}

export function workspaceWith(sheet) {
  const doc = new Y.Doc();
  initializeWorkspace(doc, "Test");
  return { doc, id: addSheet(doc, sheet) };
}
