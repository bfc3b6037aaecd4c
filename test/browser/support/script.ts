import { expect } from "@playwright/test";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

/** Lets `use` work on a workspace through a stock y-websocket client, as someone's script would. */
export async function withScript(url, id, token, use) {
  const doc = new Y.Doc();
  const options = { params: { token }, WebSocketPolyfill: WebSocket, disableBc: true };
  const provider = new WebsocketProvider(`${url.replace("http", "ws")}/sync`, id, doc, options);
  try {
    await expect.poll(() => provider.synced).toBe(true);
    await use(doc, provider);
  } finally {
    provider.destroy();
    doc.destroy();
  }
}
