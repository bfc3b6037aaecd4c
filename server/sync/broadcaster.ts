// A broadcast costs a system call for each listener, and little else. So messages are framed once and queued, and each
// listener gets all of theirs in one write: edits at the end of the next turn of the event loop, or after a large room's
// short rest, and presence with the next edit, if one comes soon. Nothing is dropped or reordered.
import { TIMING } from "../limits.ts";
import type { Connection } from "./connection.ts";
import { frameOf } from "./frame.ts";

/** The message as it goes to someone who gets only these sheets. */
export type PartOf = (sheets: string[]) => Uint8Array;

export class Broadcaster {
  readonly #connections: ReadonlySet<Connection>;
  #immediate: NodeJS.Immediate | undefined;
  #timer: NodeJS.Timeout | undefined;
  #dueAt = Infinity;
  #flushedAt = -Infinity;

  constructor(connections: ReadonlySet<Connection>) {
    this.#connections = connections;
  }

  sendNow(message: Uint8Array, except?: unknown, partOf?: PartOf): void {
    this.#queue(message, except, partOf);
    this.#flushBy(this.#flushedAt + this.#byListeners(TIMING.restByListenerMs));
  }

  sendSoon(message: Uint8Array, except?: unknown): void {
    this.#queue(message, except);
    this.#flushBy(performance.now() + this.#byListeners(TIMING.presenceByListenerMs));
  }

  /** The larger the room, the more a write of its own would cost, and the longer a message may wait. */
  #byListeners(eachMs: number): number {
    return Math.min(TIMING.broadcastMs, this.#connections.size * eachMs);
  }

  #flushBy(dueAt: number): void {
    if (dueAt >= this.#dueAt) return;
    this.#dueAt = dueAt;
    clearTimeout(this.#timer);
    const waitMs = dueAt - performance.now();
    if (waitMs < 1) this.#immediate ??= setImmediate(this.#flushNextTurn);
    else this.#timer = setTimeout(this.#flush, waitMs);
  }

  #queue(message: Uint8Array, except: unknown, partOf?: PartOf): void {
    const frame = frameOf(message);
    let parts: Record<string, Buffer> | undefined;
    for (const connection of this.#connections) {
      if (connection === except) continue;
      const { sheets } = connection;
      connection.queue(sheets && partOf ? ((parts ??= {})[`/${sheets.join("/")}`] ??= frameOf(partOf(sheets))) : frame);
    }
  }

  /** A key's cursor is sent just after its edit, and has as a rule arrived while the edit was applied. */
  readonly #flushNextTurn = (): void => {
    this.#immediate = setImmediate(this.#flush);
  };

  readonly #flush = (): void => {
    clearImmediate(this.#immediate);
    clearTimeout(this.#timer);
    this.#immediate = this.#timer = undefined;
    this.#dueAt = Infinity;
    this.#flushedAt = performance.now();
    for (const connection of this.#connections) connection.flush();
  };
}
