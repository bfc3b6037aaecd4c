// An open workspace: its document in memory, and what happens to it. An update is applied, relayed at once to this
// process's clients, and only after its commit counted as saved and passed to other processes.
import { FORMAT_VERSION, formatOf, initializeWorkspace, readTitle, upgradeWorkspace } from "@stackroom/document";
import { planClearing, reviewMerge, type ClearingDepth } from "@stackroom/document";
import * as Y from "yjs";
import type { Database } from "../db/database.ts";
import { LIMITS, type Timing } from "../limits.ts";
import type { PubSub } from "../pubsub/pubsub.ts";
import { coalesce } from "../runtime/coalesce.ts";
import type { Log } from "../runtime/log.ts";
import { Audience } from "./audience.ts";
import { Capacity } from "./capacity.ts";
import { commentsIn } from "./commenter.ts";
import { Connection } from "./connection.ts";
import { changesBy, integrate, integrateStored, isWaiting, replay, type Change } from "./integrate.ts";
import type { LogReader } from "./log-reader.ts";
import type { Peers } from "./peers.ts";
import * as protocol from "./protocol.ts";
import { redact } from "./redact.ts";
import { Relay } from "./relay.ts";
import { RoomLog } from "./room-log.ts";
import type { UpdateWriter } from "./update-writer.ts";
import { Watchers, type Watcher, type WatcherClass } from "./watcher.ts";

export type RoomServices = {
  db: Database;
  writer: UpdateWriter;
  log: Log;
  pubsub: PubSub;
  peers: Peers;
  timing: Timing;
};

/** The log so far, and where other processes write to it, the way to read on. */
export type StoredLog = { updates: Uint8Array[]; reader?: LogReader };

export class Room {
  readonly audience = new Audience((type, entry) => this.relay?.tell(type, entry));
  /** A lone process has none. */
  readonly relay: Relay | undefined;
  readonly #id: string;
  readonly #services: RoomServices;
  readonly #onClosed: () => void;
  readonly #doc: Y.Doc;
  readonly #log: RoomLog;
  readonly #reader: LogReader | undefined;
  readonly #capacity: Capacity;
  readonly #watchers: Watchers;
  #isIntact = true;
  #isFromElsewhere = false;
  #isCatchUp = false;
  #idleTimer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  /** Throws if the stored document is in a newer format than this release reads. */
  constructor(
    id: string,
    { updates, reader }: StoredLog,
    services: RoomServices,
    watchers: readonly WatcherClass[],
    onClosed: () => void,
  ) {
    const { db, log, pubsub, peers } = services;
    this.#id = id;
    this.#services = services;
    this.#onClosed = onClosed;
    this.#reader = reader;
    this.#doc = replay(updates);
    this.#log = new RoomLog(id, updates.length, services);
    this.#capacity = new Capacity(this.#doc);
    for (const update of updates) this.#capacity.add(update);
    const upgrades = changesBy(this.#doc, upgradeWorkspace);
    this.#watchers = new Watchers({ id, doc: this.#doc, db, log, pubsub }, watchers);
    this.#doc.on("update", (update, origin, _doc, transaction) => {
      const delivery =
        origin instanceof Connection ? { sender: this.audience.senderOf(origin), isCatchUp: this.#isCatchUp } : null;
      this.#watchers.tell((watcher) => {
        watcher.updated?.(update, transaction, delivery);
        if (this.#isFromElsewhere) watcher.changedElsewhere?.(transaction);
        else watcher.changed?.(transaction, () => delivery?.sender.name ?? null);
      });
    });
    if (pubsub.isShared) this.relay = new Relay(id, pubsub, peers, this.audience, (heard) => this.#hear(heard));
    void this.#store(upgrades.map((change) => change.update));
    this.#closeIfIdle();
  }

  /** Set once the room takes nobody in any more. It resolves when all of its edits are committed. */
  get closing(): Promise<void> | undefined {
    return this.#closing;
  }

  get isCrowded(): boolean {
    return this.audience.connections.size >= LIMITS.connectionsInRoom;
  }

  join(connection: Connection): void {
    clearTimeout(this.#idleTimer);
    this.audience.connections.add(connection);
    connection.listen(
      (bytes) => this.#receive(connection, bytes),
      () => {
        this.audience.leave(connection);
        this.#closeIfIdle();
      },
    );
    // A viewer is not asked what it has, since its answer would be dropped.
    if (connection.canWrite) connection.send(protocol.syncRequest(Y.encodeStateVector(this.#doc)));
    this.audience.introduce(connection);
  }

  /** What `read` finds in the document, which it must neither change nor keep. */
  read<Value>(read: (doc: Y.Doc) => Value): Value {
    return read(this.#doc);
  }

  /** An edit by the server itself. It is relayed at once, and resolves when it is committed. */
  async edit(edit: (doc: Y.Doc) => void): Promise<void> {
    if (this.#closing) throw new Error("The room has closed. Open it again.");
    if (this.#services.writer.isFull) throw new Error(protocol.CLOSE.overloaded[1]);
    let failure: { error: unknown } | undefined;
    const changes = changesBy(this.#doc, (doc) => {
      try {
        doc.transact(() => edit(doc));
      } catch (error) {
        // Yjs takes nothing back, and later updates will build on the part that was done.
        failure = { error };
      }
    });
    this.#show(changes);
    await this.#store(changes.map((change) => change.update));
    if (failure) throw failure.error;
  }

  /** Resolves when the document has all that any process had committed at the call. */
  readonly refresh = coalesce(async () => {
    if (this.#reader) this.#takeCommitted(await this.#reader.unread());
  });

  watcher<Kind extends Watcher>(kind: WatcherClass<Kind>): Kind {
    return this.#watchers.get(kind);
  }

  /** Sends everyone away, to come back by themselves, and stores what is left. */
  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown("restarting"));
  }

  /** Sends everyone away for good, because the workspace is deleted. */
  discard(): void {
    this.#isIntact = false;
    this.#closing ??= this.#shutDown("forbidden");
  }

  async #shutDown(reason: protocol.CloseReason): Promise<void> {
    clearTimeout(this.#idleTimer);
    for (const connection of this.audience.connections) connection.close(reason);
    this.relay?.close();
    await this.#log.settle();
    await this.#watchers.close(this.#isIntact);
    this.#onClosed();
  }

  #closeIfIdle(): void {
    if (this.audience.connections.size > 0 || this.#closing) return;
    this.#idleTimer = setTimeout(() => void this.close(), this.#services.timing.idleRoomMs);
  }

  #receive(from: Connection, bytes: Uint8Array): void {
    try {
      const message = protocol.readMessage(bytes);
      switch (message.type) {
        case "sync-request": {
          const answer = Y.encodeStateAsUpdate(this.#doc, message.stateVector);
          from.charge(answer.length);
          return from.send(protocol.syncAnswer(from.sheets ? redact(this.#doc, answer, from.sheets) : answer));
        }
        case "update":
          this.#isCatchUp = message.isCatchUp;
          return this.#receiveUpdate(from, message.update);
        case "presence":
          return this.audience.hear(from, message.entries);
        case "presence-request":
          return this.audience.introduce(from);
      }
    } catch (error) {
      this.#services.log.warn({ error, workspace: this.#id }, "A client sent a malformed message");
      from.close("malformed");
    }
  }

  #receiveUpdate(from: Connection, update: Uint8Array): void {
    if (!from.canWrite) return;
    if (!from.canEdit) update = commentsIn(update, this.#doc, from);
    if (this.#services.writer.isFull) return from.close("overloaded");
    // Yjs applies as it reads, so this finds unreadable bytes while the document is still untouched.
    const decoded = Y.decodeUpdate(update);
    const { refusal, clearing } = this.#capacity.check(update, decoded);
    if (refusal) return from.close(refusal);
    this.#watchers.tell((watcher) => watcher.beforeUpdate?.(decoded));
    let changes: Change[] = [];
    let isKept = true;
    const mend = reviewMerge(this.#doc, decoded.ds, () => {
      isKept = this.#capacity.boundWaiting(() => void (changes = this.#apply(from, update)));
    });
    const repairs = changesBy(this.#doc, (doc) => (mend?.(), restoreFormat(doc)));
    this.#show([...changes, ...repairs]);

    // An update that changed nothing may be waiting for another, and then it must be kept. Otherwise it needs no row,
    // but it still takes its turn: what it repeats may not be committed yet. Of one that is not kept, the part that
    // did apply is stored, since others have seen it.
    const isFresh = changes.length > 0 || isWaiting(this.#doc);
    const rows = isKept ? (isFresh ? [update] : []) : changes.map((change) => change.update);
    const committed = this.#store([...rows, ...repairs.map((repair) => repair.update)]);
    if (isKept) from.countSaved(this.#watchers.after(committed));
    else from.close("outOfStep");
    if (clearing && !this.#capacity.isClearing) void this.#makeRoom(clearing);
  }

  async #makeRoom(depth: ClearingDepth): Promise<void> {
    this.#capacity.isClearing = true;
    try {
      const clear = planClearing(this.#doc, depth);
      await this.#watchers.beforeClearing(depth);
      if (!this.#closing) await this.edit(clear);
    } catch (error) {
      this.#services.log.error({ error, workspace: this.#id }, "What was deleted could not be cleared");
    } finally {
      this.#capacity.isClearing = false;
    }
  }

  /** What is applied for a commenter is the server's own, and goes to them too. */
  #apply(from: Connection, update: Uint8Array): Change[] {
    try {
      return changesBy(this.#doc, (doc) => integrate(doc, update, from.canEdit ? from : undefined));
    } catch (error) {
      // Readable, but impossible, and perhaps half applied. None of it was relayed or stored, so the others come
      // back to a room loaded afresh.
      this.#isIntact = false;
      from.close("malformed");
      void this.close();
      throw error;
    }
  }

  #hear(updates: Uint8Array[]): void {
    const wasWaiting = isWaiting(this.#doc);
    this.#takeCommitted(updates);
    // It builds on an update whose message has not come. If this read fails, the next sweep finds it.
    if (!wasWaiting && isWaiting(this.#doc)) this.refresh().catch(() => undefined);
  }

  #takeCommitted(updates: Uint8Array[]): void {
    if (this.#closing) return;
    this.#isFromElsewhere = true;
    try {
      for (const update of updates) {
        const decoded = Y.decodeUpdate(update);
        this.#watchers.tell((watcher) => watcher.beforeUpdate?.(decoded));
        const merge = (): void => this.#show(changesBy(this.#doc, (doc) => integrateStored(doc, update)));
        // An edit and an undo that two processes took at once meet only here.
        const mend = reviewMerge(this.#doc, decoded.ds, merge);
        if (!mend) continue;
        const repairs = changesBy(this.#doc, mend);
        this.#show(repairs);
        void this.#store(repairs.map((repair) => repair.update));
      }
    } finally {
      this.#isFromElsewhere = false;
    }
  }

  #show(changes: Change[]): void {
    for (const { update, origin } of changes) {
      this.#capacity.add(update);
      this.audience.broadcast(protocol.updateMessage(update), origin, (sheets) =>
        protocol.updateMessage(redact(this.#doc, update, sheets)),
      );
    }
  }

  #store(updates: Uint8Array[]): Promise<void> {
    const committed = this.#log.append(updates);
    const { relay } = this;
    if (relay && updates.length > 0) void committed.then(() => relay.committed(updates));
    return committed;
  }
}

/** The format is the server's to state. A client that raised it would lock everyone out at the next load. */
function restoreFormat(doc: Y.Doc): void {
  if (formatOf(doc) !== FORMAT_VERSION) initializeWorkspace(doc, readTitle(doc));
}
