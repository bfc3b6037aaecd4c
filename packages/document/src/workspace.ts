import type * as Y from "yjs";
import { FORMAT_VERSION } from "./format.ts";
import { change, metaOf } from "./shape.ts";

/** Makes an empty document a workspace without sheets. */
export function initializeWorkspace(doc: Y.Doc, title: string): void {
  doc.transact(() => {
    metaOf(doc).set("format", FORMAT_VERSION);
    renameWorkspace(doc, title);
  });
}

export function readTitle(doc: Y.Doc): string {
  const title = metaOf(doc).get("title");
  return (typeof title === "string" && title.trim()) || "Untitled workspace";
}

export function renameWorkspace(doc: Y.Doc, title: string): void {
  change(metaOf(doc), "title", title);
}
