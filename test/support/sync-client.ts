import { once } from "node:events";
import { readSheets, textOf } from "@stackroom/document";
import { createDecoder, readVarUint } from "lib0/decoding";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

const SAVED = 100;
const syncUrl = (url: string) => `${url.replace("http", "ws")}/sync`;

export const firstText = (doc: Y.Doc): Y.Text => textOf(doc, readSheets(doc)[0]!.id)!;

/** A stock y-websocket client, once it has synced. It ends with the test. */
export async function stockClient(url: string, id: string, token: string) {
  const doc = new Y.Doc();
  const options = { params: { token, acks: "1" }, WebSocketPolyfill: WebSocket as never, disableBc: true };
  const provider = new WebsocketProvider(syncUrl(url), id, doc, options);
  const leave = () => (provider.destroy(), doc.destroy());
  onTestFinished(leave);
  let saved = 0;
  provider.messageHandlers[SAVED] = (_encoder, decoder) => void (saved = readVarUint(decoder));
  await expect.poll(() => provider.synced).toBe(true);
  return { doc, provider, leave, text: firstText(doc), saved: () => saved };
}

/** A bare socket, for saying exactly what a test wants said. It ends with the test. */
export async function bareClient(url: string, id: string, params: Record<string, string>, headers = {}) {
  const socket = new WebSocket(`${syncUrl(url)}/${id}?${new URLSearchParams({ acks: "1", ...params })}`, { headers });
  onTestFinished(() => socket.terminate());
  const received: Buffer[] = [];
  socket.on("message", (bytes: Buffer) => received.push(bytes));
  const closed = new Promise<number>((resolve) => socket.on("close", resolve));
  await once(socket, "open");
  socket.on("error", () => socket.terminate());
  const answers = () => received.filter(([type, step]) => type === 0 && step === 1).length;
  return {
    socket,
    received,
    closed,
    saved() {
      const last = received.findLast(([type]) => type === SAVED);
      return last ? readVarUint(createDecoder(last.subarray(1))) : 0;
    },
    /** Resolves when the server has handled all that was sent so far, and all that it sent till then is here. */
    async roundTrip() {
      const before = answers();
      socket.send(Uint8Array.of(0, 0, 1, 0));
      await expect.poll(answers).toBe(before + 1);
    },
  };
}

/** The updates that these edits make, one each, to a copy of a document. */
export function updatesOf(content: Uint8Array, ...edits: ((doc: Y.Doc) => void)[]): Uint8Array[] {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, content);
  const updates: Uint8Array[] = [];
  doc.on("update", (update) => updates.push(update));
  for (const edit of edits) doc.transact(() => edit(doc));
  return updates;
}
