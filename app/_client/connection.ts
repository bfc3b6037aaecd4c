// A y-websocket client that knows whether its edits are committed. The server counts this socket's committed
// changes (message 100); we count the ones sent; "saved" is when the two are equal.
import { FORMAT_VERSION } from "@stackroom/document";
import { readVarUint } from "lib0/decoding";
import type { Awareness } from "y-protocols/awareness";
import { messageYjsSyncStep1, messageYjsSyncStep2 } from "y-protocols/sync";
import { messageSync, WebsocketProvider } from "y-websocket";
import type * as Y from "yjs";

const MESSAGE_SAVED = 100;

export type SyncState = {
  status: "connecting" | "saving" | "saved" | "offline";
  /** The document has arrived at least once. */
  loaded: boolean;
  /** Some edit made here is not known to be committed. */
  unsaved: boolean;
  /** Why the server closed the connection for good. */
  refusal: { code: number; reason: string } | null;
};

type Options = { url: string; workspaceId: string; token: string; doc: Y.Doc; Socket?: typeof WebSocket };

export class Connection {
  readonly #provider: WebsocketProvider;
  readonly #listeners = new Set<() => void>();
  #state: SyncState = { status: "connecting", loaded: false, unsaved: false, refusal: null };
  #sent = 0;
  #committed = 0;
  /** This socket has sent what was edited before it opened. */
  #caughtUp = false;

  constructor({ url, workspaceId, token, doc, Socket = WebSocket }: Options) {
    const count = (message: Uint8Array): void => this.#count(message);
    const provider = (this.#provider = new WebsocketProvider(url, workspaceId, doc, {
      params: { token, acks: "1", format: String(FORMAT_VERSION) },
      // Tabs would otherwise sync with each other, past the server and its access rules.
      disableBc: true,
      WebSocketPolyfill: class extends Socket {
        override send(message: Uint8Array<ArrayBuffer>): void {
          super.send(message);
          count(message);
        }
      },
    }));
    provider.messageHandlers[MESSAGE_SAVED] = (_, decoder) => {
      this.#committed = readVarUint(decoder);
      this.#settle();
    };
    provider.on("sync", () => this.#settle());
    provider.on("connection-close", () => {
      [this.#sent, this.#committed, this.#caughtUp] = [0, 0, false];
      // The others' clocks would make their unchanged presence look like old news on the next socket.
      for (const id of provider.awareness.meta.keys()) if (id !== doc.clientID) provider.awareness.meta.delete(id);
      this.#set({ status: "offline" });
    });
    provider.on("closed", (refusal) => this.#set({ refusal }));
    doc.on("update", (_, origin) => {
      if (origin === provider) return;
      this.#set({ unsaved: true });
      // A closing socket drops the edit unsent, so the count would not show it.
      if (provider.ws?.readyState !== Socket.OPEN && this.#state.loaded) this.#set({ status: "offline" });
    });

    // The stock client sends back all the presence that it receives, which is quadratic in the size of a room.
    const announce = provider._awarenessUpdateHandler;
    provider.awareness.off("update", announce);
    provider.awareness.on("update", (changes: Parameters<typeof announce>[0], origin: unknown) => {
      // Told that it is gone, as a returning client is, it must say that it is here.
      if (origin !== provider || changes.removed.includes(doc.clientID)) announce(changes, origin);
    });
  }

  get awareness(): Awareness {
    return this.#provider.awareness;
  }

  readonly getState = (): SyncState => this.#state;

  readonly subscribe = (notify: () => void): (() => void) => {
    this.#listeners.add(notify);
    return () => this.#listeners.delete(notify);
  };

  /** Drops the socket and opens another. A socket whose network is gone would seem open for half a minute. */
  readonly reconnect = (): void => {
    if (this.#state.refusal) return;
    this.#provider.disconnect();
    this.#provider.connect();
  };

  /** Connects again after a refusal. */
  resume(): void {
    this.#set({ refusal: null });
    this.#provider.connect();
  }

  /** The document has come from elsewhere than the server. */
  markLoaded(): void {
    this.#set({ loaded: true });
  }

  close(): void {
    this.#listeners.clear();
    this.#provider.destroy();
    this.awareness.destroy();
  }

  #count([type, step]: Uint8Array): void {
    if (type !== messageSync || step === messageYjsSyncStep1) return;
    this.#sent++;
    this.#caughtUp ||= step === messageYjsSyncStep2;
    this.#settle();
  }

  #settle(): void {
    const { synced, ws } = this.#provider;
    if (!synced || !ws || ws.readyState !== ws.OPEN) return;
    const saved = this.#caughtUp && this.#committed >= this.#sent;
    this.#set({ loaded: true, status: saved ? "saved" : "saving", ...(saved && { unsaved: false }) });
  }

  #set(changes: Partial<SyncState>): void {
    if (Object.entries(changes).every(([key, value]) => this.#state[key as keyof SyncState] === value)) return;
    this.#state = { ...this.#state, ...changes };
    for (const notify of this.#listeners) notify();
  }
}
