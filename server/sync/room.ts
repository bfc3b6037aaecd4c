// An open workspace: its document in memory, and the people connected to it. An update is applied, relayed at once,
// and counted as saved only after its commit.
import { FORMAT_VERSION, formatOf, initializeWorkspace, readTitle, upgradeWorkspace } from "@stackroom/document";
import * as Y from "yjs";
import type { Database } from "../db/database.ts";
import { LIMITS, type Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { authorName } from "./author.ts";
import { Connection } from "./connection.ts";
import { integrate, isWaiting, replay } from "./integrate.ts";
import type { News } from "./news.ts";
import { Presence } from "./presence.ts";
import * as protocol from "./protocol.ts";
import { compactUpdates } from "./update-store.ts";
import type { UpdateWriter } from "./update-writer.ts";
import { Watchers, type Watcher, type WatcherClass } from "./watcher.ts";

export type RoomServices = { db: Database; writer: UpdateWriter; log: Log; news: News; timing: Timing };

type Change = { update: Uint8Array; origin: unknown };

export class Room {
  readonly #id: string;
  readonly #services: RoomServices;
  readonly #onClosed: () => void;
  readonly #doc: Y.Doc;
  readonly #connections = new Set<Connection>();
  readonly #presence = new Presence<Connection>();
  /** Each connection's latest announcement, which holds a guest's name. */
  readonly #announced = new WeakMap<Connection, protocol.PresenceEntry>();
  readonly #watchers: Watchers;
  #isIntact = true;
  #rows: number;
  #compaction = Promise.resolve();
  #idleTimer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  /** Throws if the stored document is in a newer format than this release reads. */
  constructor(
    id: string,
    stored: Uint8Array[],
    services: RoomServices,
    watchers: readonly WatcherClass[],
    onClosed: () => void,
  ) {
    this.#id = id;
    this.#services = services;
    this.#onClosed = onClosed;
    this.#doc = replay(stored);
    this.#rows = stored.length;
    void this.#store(this.#changesBy(upgradeWorkspace).map((change) => change.update));
    const { db, log, news } = services;
    this.#watchers = new Watchers({ id, doc: this.#doc, db, log, news }, watchers);
    this.#doc.on("update", (_update, origin, _doc, transaction) => {
      void this.#watchers.tell((watcher) => watcher.changed(transaction, () => this.#authorOf(origin)));
    });
    this.#closeIfIdle();
  }

  /** Set once the room takes nobody in any more. It resolves when all of its edits are committed. */
  get closing(): Promise<void> | undefined {
    return this.#closing;
  }

  join(connection: Connection): void {
    clearTimeout(this.#idleTimer);
    this.#connections.add(connection);
    connection.listen(
      (bytes) => this.#receive(connection, bytes),
      () => this.#leave(connection),
    );
    // A viewer is not asked what it has, since its answer would be dropped.
    if (connection.canEdit) connection.send(protocol.syncRequest(Y.encodeStateVector(this.#doc)));
    connection.send(protocol.presenceMessage(this.#presence.everyone));
  }

  /** What `read` finds in the document, which it must neither change nor keep. */
  read<Value>(read: (doc: Y.Doc) => Value): Value {
    return read(this.#doc);
  }

  /** An edit by the server itself. It is relayed at once, and resolves when it is committed. */
  async edit(edit: (doc: Y.Doc) => void): Promise<void> {
    if (this.#closing) throw new Error("The room has closed. Open it again.");
    let failure: { error: unknown } | undefined;
    const changes = this.#changesBy((doc) => {
      try {
        doc.transact(() => edit(doc));
      } catch (error) {
        // Yjs takes nothing back, and later updates will build on the part that was done.
        failure = { error };
      }
    });
    for (const { update } of changes) this.#broadcast(protocol.updateMessage(update));
    await this.#store(changes.map((change) => change.update));
    if (failure) throw failure.error;
  }

  watcher<Kind extends Watcher>(kind: WatcherClass<Kind>): Kind {
    return this.#watchers.get(kind);
  }

  #authorOf(origin: unknown): string | null {
    return origin instanceof Connection ? authorName(origin.user, this.#announced.get(origin)) : null;
  }

  /** Sends everyone away, to come back by themselves, and stores what is left. */
  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  async #shutDown(): Promise<void> {
    clearTimeout(this.#idleTimer);
    for (const connection of this.#connections) connection.close("restarting");
    await this.#services.writer.write([]);
    await Promise.all([this.#compaction, this.#watchers.tell((watcher) => watcher.close(this.#isIntact))]);
    this.#onClosed();
  }

  #closeIfIdle(): void {
    if (this.#connections.size > 0 || this.#closing) return;
    this.#idleTimer = setTimeout(() => void this.close(), this.#services.timing.idleRoomMs);
  }

  #leave(connection: Connection): void {
    this.#connections.delete(connection);
    const farewell = this.#presence.leave(connection);
    if (farewell) this.#broadcast(protocol.presenceMessage([farewell]));
    this.#closeIfIdle();
  }

  #broadcast(message: Uint8Array, except?: unknown): void {
    for (const connection of this.#connections) if (connection !== except) connection.send(message);
  }

  #receive(from: Connection, bytes: Uint8Array): void {
    try {
      const message = protocol.readMessage(bytes);
      switch (message.type) {
        case "sync-request":
          return from.send(protocol.syncAnswer(Y.encodeStateAsUpdate(this.#doc, message.stateVector)));
        case "update":
          return this.#receiveUpdate(from, message.update);
        case "presence":
          return this.#receivePresence(from, message.entries);
        case "presence-request":
          return from.send(protocol.presenceMessage(this.#presence.everyone));
      }
    } catch (error) {
      this.#services.log.warn({ error, workspace: this.#id }, "A client sent a malformed message");
      from.close("malformed");
    }
  }

  #receivePresence(from: Connection, entries: protocol.PresenceEntry[]): void {
    for (const entry of entries) {
      const { announce, reply } = this.#presence.hear(from, entry);
      if (announce) this.#announced.set(from, announce);
      if (announce) this.#broadcast(protocol.presenceMessage([announce]), from);
      if (reply) from.send(protocol.presenceMessage([reply]));
    }
  }

  #receiveUpdate(from: Connection, update: Uint8Array): void {
    if (!from.canEdit) return;
    if (this.#services.writer.isFull) return from.close("overloaded");
    const changes = this.#apply(from, update);
    const repairs = this.#changesBy(restoreFormat);
    for (const { update, origin } of [...changes, ...repairs]) this.#broadcast(protocol.updateMessage(update), origin);

    // An update that changed nothing may be waiting for another, and then it must be kept. Otherwise it needs no row,
    // but it still takes its turn: what it repeats may not be committed yet.
    const isNews = changes.length > 0 || isWaiting(this.#doc);
    const rows = [...(isNews ? [update] : []), ...repairs.map((repair) => repair.update)];
    void this.#store(rows).then(() => from.countSaved());
  }

  #apply(from: Connection, update: Uint8Array): Change[] {
    // Yjs applies as it reads, so this finds unreadable bytes while the document is still untouched.
    const decoded = Y.decodeUpdate(update);
    void this.#watchers.tell((watcher) => watcher.beforeUpdate?.(decoded));
    try {
      return this.#changesBy((doc) => integrate(doc, update, from));
    } catch (error) {
      // Readable, but impossible, and perhaps half applied. None of it was relayed or stored, so the others come
      // back to a room loaded afresh.
      this.#isIntact = false;
      from.close("malformed");
      void this.close();
      throw error;
    }
  }

  #changesBy(edit: (doc: Y.Doc) => void): Change[] {
    const changes: Change[] = [];
    const collect = (update: Uint8Array, origin: unknown): void => void changes.push({ update, origin });
    this.#doc.on("update", collect);
    try {
      edit(this.#doc);
    } finally {
      this.#doc.off("update", collect);
    }
    return changes;
  }

  #store(updates: Uint8Array[]): Promise<void> {
    const { db, writer, log } = this.#services;
    const committed = writer.write(updates.map((data) => ({ workspaceId: this.#id, data })));
    if ((this.#rows += updates.length) > LIMITS.updatesBeforeCompaction) {
      this.#rows = 1;
      this.#compaction = Promise.all([this.#compaction, committed])
        .then(() => compactUpdates(db, this.#id))
        .catch((error) => log.error({ error, workspace: this.#id }, "A compaction failed"));
    }
    return committed;
  }
}

/** The format is the server's to state. A client that raised it would lock everyone out at the next load. */
function restoreFormat(doc: Y.Doc): void {
  if (formatOf(doc) !== FORMAT_VERSION) initializeWorkspace(doc, readTitle(doc));
}
