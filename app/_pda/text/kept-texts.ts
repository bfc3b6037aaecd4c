// Text with an error cannot go into the sheet. It outlives its editor here, and a reload in the tab's own storage.
import * as Y from "yjs";
import { MachineText, type UnsavedText } from "./machine-text.ts";

/** `seen` is the document's state vector. Another document may have a sheet of the same id, but lacks those edits. */
type Kept = { unsaved: UnsavedText; seen: [client: number, clock: number][] };

const texts = new WeakMap<Y.Doc, Map<string, MachineText>>();
const keyOf = (sheetId: string): string => `stackroom.machine-text.${sheetId}`;
const stateOf = (doc: Y.Doc): Map<number, number> => Y.decodeStateVector(Y.encodeStateVector(doc));

function keptFor(doc: Y.Doc, sheetId: string): UnsavedText | undefined {
  try {
    const kept = JSON.parse(sessionStorage.getItem(keyOf(sheetId)) ?? "null") as Kept | null;
    if (!kept) return undefined;
    const state = stateOf(doc);
    return kept.seen.every(([client, clock]) => clock <= (state.get(client) ?? 0)) ? kept.unsaved : undefined;
  } catch {
    return undefined;
  }
}

export function textOf(doc: Y.Doc, sheetId: string): MachineText {
  const sheets = texts.get(doc) ?? texts.set(doc, new Map()).get(doc)!;
  if (!sheets.has(sheetId)) sheets.set(sheetId, new MachineText(doc, sheetId, keptFor(doc, sheetId)));
  return sheets.get(sheetId)!;
}

/** Keeps the sheet's text for a reload, or forgets it once it is saved. */
export function keepText(doc: Y.Doc, sheetId: string): void {
  const { unsaved } = textOf(doc, sheetId);
  try {
    if (unsaved) sessionStorage.setItem(keyOf(sheetId), JSON.stringify({ unsaved, seen: [...stateOf(doc)] }));
    else if (keptFor(doc, sheetId)) sessionStorage.removeItem(keyOf(sheetId));
  } catch {
    return; // Where storage is full or forbidden, the text lasts as long as the page.
  }
}
