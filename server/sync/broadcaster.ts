// A broadcast costs a system call for each listener, and little else. So messages are framed once and queued, and each
// listener gets all of theirs in one write: edits at the end of this turn of the event loop, and presence with the
// next edit, if one comes soon. Nothing is dropped or reordered.
import { TIMING } from "../limits.ts";
import type { Connection } from "./connection.ts";
import { frameOf } from "./frame.ts";

export class Broadcaster {
  readonly #connections: ReadonlySet<Connection>;
  #immediate: NodeJS.Immediate | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(connections: ReadonlySet<Connection>) {
    this.#connections = connections;
  }

  sendNow(message: Uint8Array, except?: unknown): void {
    this.#queue(message, except);
    this.#immediate ??= setImmediate(this.#flush);
  }

  /** The larger the room, the more a write of its own would cost, and the longer the message may wait. */
  sendSoon(message: Uint8Array, except?: unknown): void {
    const waitMs = Math.min(TIMING.presenceMs, Math.floor(this.#connections.size * TIMING.presenceByListenerMs));
    if (waitMs === 0) return this.sendNow(message, except);
    this.#queue(message, except);
    this.#timer ??= setTimeout(this.#flush, waitMs);
  }

  #queue(message: Uint8Array, except: unknown): void {
    const frame = frameOf(message);
    for (const connection of this.#connections) if (connection !== except) connection.queue(frame);
  }

  readonly #flush = (): void => {
    clearImmediate(this.#immediate);
    clearTimeout(this.#timer);
    this.#immediate = this.#timer = undefined;
    for (const connection of this.#connections) connection.flush();
  };
}
