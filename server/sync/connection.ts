import type { WebSocket } from "ws";
import type { User } from "../accounts/auth.ts";
import { LIMITS } from "../limits.ts";
import { permits, type Role } from "../workspaces/access.ts";
import { CLOSE, presenceMessage, savedMessage, type CloseReason } from "./protocol.ts";

/** News of nobody. A browser hides pings from its page, so only a message tells a lone client that all is well. */
const KEEP_ALIVE = presenceMessage([]);

type ConnectionOptions = { role: Role; user: User | null; wantsAcks: boolean; heartbeatMs: number };

/** One client's socket: what it may do, how much of its work is saved, and whether it is still there. */
export class Connection {
  readonly role: Role;
  readonly canEdit: boolean;
  /** Changes when a guest takes another name or signs in. */
  user: User | null;
  readonly #socket: WebSocket;
  readonly #wantsAcks: boolean;
  #saved = 0;
  #ackIsDue = false;

  constructor(socket: WebSocket, { role, user, wantsAcks, heartbeatMs }: ConnectionOptions) {
    this.role = role;
    this.canEdit = permits(role, "editor");
    this.user = user;
    this.#socket = socket;
    this.#wantsAcks = wantsAcks;

    let silentBeats = 0;
    const heartbeat = setInterval(() => {
      if (++silentBeats > 2) return socket.terminate();
      socket.ping();
      this.send(KEEP_ALIVE);
    }, heartbeatMs);
    socket.on("pong", () => (silentBeats = 0));
    socket.on("message", () => (silentBeats = 0));
    socket.on("close", () => clearInterval(heartbeat));
  }

  listen(onMessage: (bytes: Uint8Array) => void, onClose: () => void): void {
    // Messages still arrive while a socket closes. To take one after refusing another would make the count lie.
    this.#socket.on("message", (bytes: Buffer) => this.#isOpen && onMessage(bytes));
    this.#socket.on("close", onClose);
  }

  get #isOpen(): boolean {
    return this.#socket.readyState === this.#socket.OPEN;
  }

  send(message: Uint8Array): void {
    if (!this.#isOpen) return;
    // A client this far behind catches up more cheaply by syncing afresh.
    if (this.#socket.bufferedAmount > LIMITS.backlogBytes) this.#socket.terminate();
    else this.#socket.send(message);
  }

  /** Counts one more of this connection's messages as committed. Those of one commit are reported together. */
  countSaved(): void {
    this.#saved++;
    if (!this.#wantsAcks || this.#ackIsDue) return;
    this.#ackIsDue = true;
    queueMicrotask(() => {
      this.#ackIsDue = false;
      this.send(savedMessage(this.#saved));
    });
  }

  close(reason: CloseReason): void {
    hangUp(this.#socket, reason);
  }
}

export function hangUp(socket: WebSocket, reason: CloseReason): void {
  const [code, text] = CLOSE[reason];
  socket.close(code, text);
}
