import * as Y from "yjs";
import { coalesce } from "../runtime/coalesce.ts";
import { ACCESS_TOPIC, type AccessEvent } from "./access-events.ts";
import { LogReader } from "./log-reader.ts";
import { LogTidier } from "./log-tidier.ts";
import { publishCommitted } from "./relay.ts";
import { Room, type RoomServices, type StoredLog } from "./room.ts";
import { loadUpdates } from "./update-store.ts";
import type { WatcherClass } from "./watcher.ts";

/** The open workspaces. Each is loaded once however many ask at a time, and forgotten when its room closes. */
export class Rooms {
  readonly #services: RoomServices;
  readonly #watchers: readonly WatcherClass[];
  readonly #rooms = new Map<string, Promise<Room>>();
  readonly #loaded = new Map<string, Room>();
  /** Rooms that may have missed messages. They stay here until their log has been read. */
  readonly #stale = new Set<Room>();
  #sweptAt = performance.now();
  #isClosed = false;

  constructor(services: RoomServices, watchers: readonly WatcherClass[]) {
    this.#watchers = [...watchers, LogTidier];
    this.#services = services;
  }

  get size(): number {
    return this.#rooms.size;
  }

  /** The workspace's room, with all that is committed. Join it without awaiting anything first, or it may have closed. */
  async open(id: string): Promise<Room> {
    while (!this.#isClosed) {
      if (!this.#rooms.has(id)) this.#rooms.set(id, this.#load(id));
      const room = await this.#rooms.get(id)!;
      if (room.relay) {
        // For a new room, this also covers the time between its load and its subscription.
        await room.relay.subscribed();
        await room.refresh();
      }
      if (!room.closing) return room;
      // To load before the old room's last commit would miss edits that its clients have seen.
      await room.closing;
    }
    throw new Error("The server is stopping.");
  }

  /** Tells a room, wherever it is open, of an update that was added to its log behind its back. */
  async catchUp(id: string, update: Uint8Array): Promise<void> {
    publishCommitted(this.#services.pubsub, this.#services.peers, id, [update]);
    const room = await this.#rooms.get(id)?.catch(() => undefined);
    if (room && !room.closing) await room.edit((doc) => Y.applyUpdate(doc, update));
  }

  /** Call it once a workspace's deletion is committed. Its room closes in every process. */
  async discard(workspaceId: string): Promise<void> {
    const { pubsub, peers } = this.#services;
    pubsub.publish(ACCESS_TOPIC, { type: "discard", workspaceId, from: peers.self } satisfies AccessEvent);
    await this.discardHere(workspaceId);
  }

  async discardHere(id: string): Promise<void> {
    (await this.#rooms.get(id)?.catch(() => undefined))?.discard();
  }

  /** Has every room ask who is there, and read its log. */
  resync(): void {
    for (const room of this.#loaded.values()) this.#stale.add(room);
    void this.#refreshStale();
  }

  /** Takes a process's people out of every room. */
  forget(process: string): void {
    for (const room of this.#loaded.values()) room.relay?.forget(process);
  }

  /** The sweep finds what nothing else would: the last commit of a process that died while it could not be heard. */
  beat(): void {
    if (performance.now() - this.#sweptAt < this.#services.timing.sweepMs) return void this.#refreshStale();
    this.#sweptAt = performance.now();
    this.resync();
  }

  /** One room at a time, so that commits are left most of the database's connections. */
  readonly #refreshStale = coalesce(async () => {
    for (const room of [...this.#stale]) {
      this.#stale.delete(room);
      if (room.closing) continue;
      room.relay?.greet();
      await room.refresh().catch((error) => {
        this.#stale.add(room);
        this.#services.log.debug({ error }, "A room could not catch up, and will try again");
      });
    }
  });

  async #read(id: string): Promise<StoredLog> {
    const { db, pubsub } = this.#services;
    if (!pubsub.isShared) return { updates: await loadUpdates(db, id) };
    const reader = new LogReader(db, id);
    return { updates: await reader.unread(), reader };
  }

  async #load(id: string): Promise<Room> {
    const forget = (): void => {
      this.#rooms.delete(id);
      this.#loaded.delete(id);
    };
    try {
      const room = new Room(id, await this.#read(id), this.#services, this.#watchers, forget);
      this.#loaded.set(id, room);
      return room;
    } catch (error) {
      forget();
      throw error;
    }
  }

  /** Resolves when every edit that any room took is committed. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.allSettled([...this.#rooms.values()].map(async (room) => (await room).close()));
  }
}
