// Records a room's updates as takes, for replay. An edit costs a copy of its bytes, and opening a room costs no query.
import { randomInt } from "node:crypto";
import { TakeWriter, workTouchedBy, type Sender } from "@stackroom/document";
import * as Y from "yjs";
import type { Delivery, WatchedRoom, Watcher } from "../sync/watcher.ts";
import { HISTORY } from "./limits.ts";
import { TakeQueue, type PartSource } from "./take-queue.ts";
import { ROW_BYTES, type TakePart } from "./take-store.ts";

/** A time, a sender's number and a length. */
const EDIT_BYTES = 5;

class OpenTake implements PartSource {
  /** Someone has changed a sheet or an answer through this process. Without that, the take is not stored. */
  isWanted = false;
  isOver = false;
  hasNews = false;
  readonly #key: Pick<TakePart, "workspaceId" | "take" | "startedAt">;
  readonly #writer: TakeWriter;
  #parts = 0;
  #bytes = 0;

  constructor(workspaceId: string, startedAt: number, state: Uint8Array) {
    this.#key = { workspaceId, take: randomInt(2 ** 31), startedAt: new Date(startedAt) };
    this.#writer = new TakeWriter(startedAt, state);
  }

  add(update: Uint8Array, sender: Sender | null, isCatchUp: boolean): void {
    // The next take's state has what is left out here.
    if (update.length > HISTORY.takeBytes) return void (this.isOver = true);
    this.#writer.add({ at: Date.now(), sender, isCatchUp, update });
    this.hasNews = true;
    if ((this.#bytes += update.length + EDIT_BYTES) >= HISTORY.takeBytes) this.isOver = true;
  }

  cut(): TakePart | undefined {
    const { hasNews, isWanted } = this;
    this.hasNews = false;
    if (!isWanted) this.isOver = true;
    if (!isWanted || !hasNews) return undefined;
    this.#bytes += ROW_BYTES;
    return { ...this.#key, part: this.#parts++, data: this.#writer.cut() };
  }

  abandon(): void {
    this.isWanted = false;
    this.isOver = true;
  }
}

export class ReplayRecorder implements Watcher {
  readonly #room: WatchedRoom;
  readonly #queue: TakeQueue;
  #take: OpenTake | undefined;
  #lastQueued: OpenTake | undefined;
  #lastStart = 0;
  #isTooLarge = false;

  constructor(room: WatchedRoom) {
    this.#room = room;
    this.#queue = TakeQueue.of(room.db, room.log);
  }

  beforeUpdate(): void {
    if (this.#isTooLarge || this.#take?.isOver === false) return;
    const state = Y.encodeStateAsUpdate(this.#room.doc);
    this.#isTooLarge = state.length > HISTORY.replayedDocumentBytes;
    if (this.#isTooLarge) return;
    // Takes are ordered by their starts, so no two share one.
    this.#lastStart = Math.max(Date.now(), this.#lastStart + 1);
    this.#take = new OpenTake(this.#room.id, this.#lastStart, state);
  }

  /** Players and comments are recorded too, since a client's later updates build on them. */
  updated(update: Uint8Array, transaction: Y.Transaction, delivery: Delivery | null): void {
    const take = this.#take;
    if (!take || take.isOver) return;
    if (!take.hasNews) this.#queue.add((this.#lastQueued = take));
    take.add(update, delivery?.sender ?? null, delivery?.isCatchUp ?? false);
    take.isWanted ||= delivery !== null && workTouchedBy(transaction).size > 0;
  }

  /** Resolves when all that is recorded is written. A room that is left alone closes long after that, at no cost. */
  store(): Promise<void> {
    return this.#lastQueued?.hasNews ? this.#queue.flush() : this.#queue.written;
  }

  close(intact: boolean): Promise<void> {
    if (!intact) this.#take?.abandon();
    return this.store();
  }
}
