// How history, a workspace's activity and the like follow a room, without the room knowing of them.
import type { ClearingDepth, Sender } from "@stackroom/document";
import type * as Y from "yjs";
import type { Database } from "../db/database.ts";
import type { PubSub } from "../pubsub/pubsub.ts";
import type { Log } from "../runtime/log.ts";

export type DecodedUpdate = ReturnType<typeof Y.decodeUpdate>;

/** The document is for reading only. To change it, use `Room.edit`. */
export type WatchedRoom = { id: string; doc: Y.Doc; db: Database; log: Log; pubsub: PubSub };

/** How a client's update came. A sender is one object for as long as it stays the same. */
export type Delivery = { sender: Sender; isCatchUp: boolean };

export interface Watcher {
  /** A client's update is about to be applied. */
  beforeUpdate?(update: DecodedUpdate): void;
  /** The document has changed. `author` gives null for the server, and for a client without a name. */
  changed?(transaction: Y.Transaction, author: () => string | null): void;
  /** Instead of `changed`, for an edit that another process took, and has stored and credited. */
  changedElsewhere?(transaction: Y.Transaction): void;
  /** Beside either of those, with the change's bytes. `delivery` is null unless a client of this process sent it. */
  updated?(update: Uint8Array, transaction: Y.Transaction, delivery: Delivery | null): void;
  /** Writes that belong to the edits so far. No edit is called saved before they end. It never rejects. */
  readonly owed?: Promise<unknown>;
  /** What is deleted is about to go for good, unless this fails. */
  beforeClearing?(depth: ClearingDepth): Promise<void>;
  /** The room waits for this as it closes. If it is not `intact`, its document is not to be believed. */
  close(intact: boolean): Promise<void>;
}

/** One is made for each room, as it opens. */
export type WatcherClass<Kind extends Watcher = Watcher> = new (room: WatchedRoom) => Kind;

/** A room's watchers. One that fails is logged, and harms neither the room nor the others. */
export class Watchers {
  readonly #room: WatchedRoom;
  readonly #all: Watcher[];

  constructor(room: WatchedRoom, kinds: readonly WatcherClass[]) {
    this.#room = room;
    this.#all = kinds.map((Kind) => new Kind(room));
  }

  get<Kind extends Watcher>(kind: WatcherClass<Kind>): Kind {
    const watcher = this.#all.find((each): each is Kind => each instanceof kind);
    if (!watcher) throw new Error(`No ${kind.name} watches this room.`);
    return watcher;
  }

  /** This runs twice for every edit, so it makes no promise. */
  tell(call: (watcher: Watcher) => void): void {
    for (const watcher of this.#all) {
      try {
        call(watcher);
      } catch (error) {
        this.#logFailure(error);
      }
    }
  }

  /** Resolves once `committed` has, and the watchers have written what they owe now. */
  after(committed: Promise<unknown>): Promise<unknown> {
    if (this.#all.every(({ owed }) => owed === undefined)) return committed;
    return Promise.all([committed, ...this.#all.flatMap(({ owed }) => owed ?? [])]);
  }

  async beforeClearing(depth: ClearingDepth): Promise<void> {
    await Promise.all(this.#all.map(async (watcher) => watcher.beforeClearing?.(depth)));
  }

  async close(intact: boolean): Promise<void> {
    const close = async (watcher: Watcher): Promise<void> => watcher.close(intact);
    await Promise.all(this.#all.map((watcher) => close(watcher).catch((error) => this.#logFailure(error))));
  }

  #logFailure(error: unknown): void {
    this.#room.log.error({ error, workspace: this.#room.id }, "A room's watcher failed");
  }
}
