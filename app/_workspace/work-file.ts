// A file of work that is kept nowhere else. It is written on the page itself, as a worker may need the network to load.
import { addSheet, readSheets, readTitle, renameWorkspace } from "@stackroom/document";
import { writeWorkspaceFile } from "@stackroom/files";
import * as Y from "yjs";
import { download } from "../_client/download.ts";

/** A practice answer has no title but its sheet's, if it has a sheet. */
export const titleOfWork = (doc: Y.Doc): string =>
  doc.getMap("meta").has("title") ? readTitle(doc) : (readSheets(doc)[0]?.title ?? "Your answer");

/** A workspace file has only sheets, so the answers that have none go into one of notes. */
function fieldsAsNotes(doc: Y.Doc): string {
  const fields = [...doc.getMap("answers")].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  return fields.map(([field, value]) => `    ${field}: ${JSON.stringify(value)}\n`).join("");
}

export function saveWork(original: Y.Doc): void {
  const [doc, text] = [new Y.Doc(), fieldsAsNotes(original)];
  Y.applyUpdate(doc, Y.encodeStateAsUpdate(original));
  renameWorkspace(doc, titleOfWork(original));
  if (text) addSheet(doc, { kind: "notes", title: "Other answers", text });
  const { name, bytes, mediaType } = writeWorkspaceFile(doc);
  download(name, new Blob([bytes], { type: mediaType }));
}
