import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import type { User } from "../accounts/auth.ts";
import { LIMITS } from "../limits.ts";
import { frameOf, joined } from "./frame.ts";
import { CLOSE, closingMessage, presenceMessage, savedMessage, troubleMessage, type CloseReason } from "./protocol.ts";
import { TokenBucket } from "./token-bucket.ts";
import type { VerifiedUser } from "./verified-user.ts";
import { writeTo } from "./wire.ts";

/** Nobody's presence. A browser hides pings from its page, so only a message tells a lone client that all is well. */
const KEEP_ALIVE = presenceMessage([]);

const MAX_JOINED_BYTES = 16 * 1024;

type ConnectionOptions = {
  /** The stream under the WebSocket. Without compression ws holds nothing back, so both may write whole frames to it. */
  wire: Duplex;
  role: string;
  canEdit: boolean;
  canComment?: boolean;
  sendsOnlyComments?: boolean;
  sheets?: string[];
  user: User | null;
  verified: VerifiedUser | null;
  wantsAcks: boolean;
  wantsTrouble: boolean;
  wantsDetail: boolean;
  heartbeatMs: number;
};

/** One client's socket: what it may do, how much of its work is saved, and whether it is still there. */
export class Connection {
  readonly role: string;
  readonly canEdit: boolean;
  /** It may edit, or else comment. */
  readonly canWrite: boolean;
  /** It knows itself a commenter's, so whatever else it sends is not its own work. */
  readonly sendsOnlyComments: boolean;
  /** The only sheets that it gets, where that is not all of them. */
  readonly sheets: string[] | undefined;
  /** Changes when a guest takes another name or signs in. */
  user: User | null;
  verified: VerifiedUser | null;
  readonly #bucket = new TokenBucket();
  readonly #wantsTrouble: boolean;
  readonly #wantsDetail: boolean;
  readonly #socket: WebSocket;
  readonly #wire: Duplex;
  readonly #wantsAcks: boolean;
  #unsent: Buffer[] = [];
  /** Set while the connection is past its rate. */
  #held: Uint8Array[] | undefined;
  #silentBeats = 0;
  #saved = 0;
  /** The latest messages that wait for one commit. */
  #unsaved: { committed: Promise<unknown>; messages: number } | undefined;

  constructor(socket: WebSocket, options: ConnectionOptions) {
    const { wire, role, user, verified, wantsAcks, wantsTrouble, heartbeatMs } = options;
    this.role = role;
    this.sheets = options.sheets;
    this.canEdit = options.canEdit;
    this.canWrite = options.canEdit || !!options.canComment;
    this.sendsOnlyComments = !!options.sendsOnlyComments;
    this.user = user;
    this.verified = verified;
    this.#socket = socket;
    this.#wire = wire;
    this.#wantsTrouble = wantsTrouble;
    this.#wantsDetail = options.wantsDetail;
    this.#wantsAcks = wantsAcks;

    const heartbeat = setInterval(() => {
      if (++this.#silentBeats > 2) return socket.terminate();
      socket.ping();
      this.send(KEEP_ALIVE);
    }, heartbeatMs);
    socket.on("pong", () => (this.#silentBeats = 0));
    socket.on("message", () => (this.#silentBeats = 0));
    socket.on("close", () => clearInterval(heartbeat));
  }

  listen(onMessage: (bytes: Uint8Array) => void, onClose: () => void): void {
    // Messages still arrive while a socket closes. To take one after refusing another would make the count lie.
    this.#socket.on("message", (bytes: Buffer) => {
      if (!this.#isOpen) return;
      if (this.#held) this.#held.push(bytes);
      else this.#handle(bytes, onMessage);
    });
    this.#socket.on("close", onClose);
  }

  #handle(bytes: Uint8Array, onMessage: (bytes: Uint8Array) => void): void {
    this.charge(bytes.length);
    onMessage(bytes);
    const { debtMs } = this.#bucket;
    if (debtMs === 0) return;
    // TCP makes the sender wait. Only what was read already has to be held here.
    this.#held = [];
    this.#socket.pause();
    setTimeout(() => this.#release(onMessage), debtMs);
  }

  #release(onMessage: (bytes: Uint8Array) => void): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    this.#silentBeats = 0;
    for (const [index, bytes] of held.entries()) {
      if (!this.#isOpen) break;
      this.#handle(bytes, onMessage);
      if (this.#held) return void (this.#held = held.slice(index + 1));
    }
    this.#socket.resume();
  }

  /** Counts a message of this size against the connection's rate. */
  charge(bytes: number): void {
    this.#bucket.spend(1 + bytes / LIMITS.bytesInMessage);
  }

  get #isOpen(): boolean {
    return this.#socket.readyState === this.#socket.OPEN;
  }

  send(message: Uint8Array): void {
    this.queue(frameOf(message));
    this.flush();
  }

  /** The frame goes out at the next `flush`, `send` or `close`. */
  queue(frame: Buffer): void {
    this.#unsent.push(frame);
  }

  flush(): void {
    const frames = this.#unsent;
    if (frames.length === 0) return;
    this.#unsent = [];
    if (!this.#isOpen) return;
    // A client this far behind catches up more cheaply by syncing afresh.
    if (this.#socket.bufferedAmount > LIMITS.backlogBytes) this.#socket.terminate();
    else this.#write(frames);
  }

  /** Short frames are cheapest joined. Long ones are not copied, since a whole room may be waiting for the same. */
  #write(frames: Buffer[]): void {
    if (frames.length === 1) return writeTo(this.#wire, frames[0]!);
    const bytes = frames.reduce((sum, { length }) => sum + length, 0);
    if (bytes <= MAX_JOINED_BYTES) return writeTo(this.#wire, joined(frames));
    this.#wire.cork();
    for (const frame of frames) this.#wire.write(frame);
    this.#wire.uncork();
  }

  /** Counts one more of this connection's messages once it is `committed`. Those of one commit are reported together. */
  countSaved(committed: Promise<unknown>): void {
    if (!this.#wantsAcks) return;
    if (this.#unsaved?.committed === committed) return void this.#unsaved.messages++;
    const unsaved = (this.#unsaved = { committed, messages: 1 });
    void committed.then(() => {
      if (this.#unsaved === unsaved) this.#unsaved = undefined;
      this.send(savedMessage((this.#saved += unsaved.messages)));
    });
  }

  /** Says why edits are not being stored, or that they are again. */
  report(trouble: string | null): void {
    if (this.#wantsTrouble && this.canWrite) this.send(troubleMessage(trouble ?? ""));
  }

  close(reason: CloseReason): void {
    this.flush();
    hangUp(this.#socket, reason, this.#wantsDetail);
  }
}

export function hangUp(socket: WebSocket, reason: CloseReason, wantsDetail: boolean): void {
  if (wantsDetail && socket.readyState === socket.OPEN) socket.send(closingMessage(reason));
  const [code, text] = CLOSE[reason];
  socket.close(code, text);
}
