// The two places where a page's unsent edits can meet the removal of what they were made to: a message from the server,
// and the rows of the browser's copy.
import { findSalvage, keepSalvage, type Salvage } from "@stackroom/document";
import { clone, readVarUint, readVarUint8Array } from "lib0/decoding";
import { messageYjsSyncStep1 } from "y-protocols/sync";
import { messageSync, type WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { applyRows } from "./document-copy.ts";

const clocksOf = (doc: Y.Doc): Map<number, number> => Y.decodeStateVector(Y.encodeStateVector(doc));

/** Returns what to call when the server has committed all that the document holds. */
export function salvageFromServer(provider: WebsocketProvider, hasUnsaved: () => boolean): () => void {
  const { doc, messageHandlers } = provider;
  const readSync = messageHandlers[messageSync]!;
  /** The writes that the server is known to have. It tells only an editor, and does so first. */
  let sv: Map<number, number> | undefined;
  doc.on("update", (_update, origin, _doc, { beforeState, afterState }) => {
    if (origin !== provider || !sv) return;
    for (const [client, clock] of afterState) if (clock !== beforeState.get(client)) sv.set(client, clock);
  });
  messageHandlers[messageSync] = (encoder, decoder, ...rest) => {
    const ahead = clone(decoder);
    const [step, content] = [readVarUint(ahead), readVarUint8Array(ahead)];
    let found: Salvage[] = [];
    if (step === messageYjsSyncStep1) sv = Y.decodeStateVector(content);
    else if (sv && hasUnsaved()) found = findSalvage(doc, { sv, ds: Y.decodeUpdate(content).ds });
    readSync(encoder, decoder, ...rest);
    keepSalvage(doc, found);
  };
  return () => void (sv = clocksOf(doc));
}

/** Like `applyRows`, for a document that may have heard from the server already. */
export function salvageFromRows(doc: Y.Doc, rows: Uint8Array[], origin: unknown): void {
  const sv = clocksOf(doc);
  applyRows(doc, rows, origin);
  if (sv.size === 0 || [...clocksOf(doc)].every(([client, clock]) => clock === sv.get(client))) return;
  // The removal may be among the rows too, so each sheet is taken as it last was.
  const [{ ds }, earlier, found] = [Y.snapshot(doc), new Y.Doc(), new Map<string, Salvage>()];
  for (const row of rows) {
    applyRows(earlier, [row]);
    for (const salvage of findSalvage(earlier, { sv, ds })) found.set(salvage.sheet.id, salvage);
  }
  keepSalvage(doc, found.values());
}
