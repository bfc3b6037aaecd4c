import * as Y from "yjs";
import { StageWatcher } from "../classroom/stage-watcher.ts";
import { WorkWatcher } from "../classroom/work-watcher.ts";
import { Recorder } from "../history/recorder.ts";
import { ACCESS_TOPIC, type AccessNews } from "./access-news.ts";
import { ActivityWatcher } from "./activity-watcher.ts";
import { coalesce } from "./coalesce.ts";
import { LogReader } from "./log-reader.ts";
import { publishCommitted } from "./relay.ts";
import { LogTidier } from "./log-tidier.ts";
import { Room, type RoomServices, type StoredLog } from "./room.ts";
import { loadUpdates } from "./update-store.ts";
import type { WatcherClass } from "./watcher.ts";

const WATCHERS: WatcherClass[] = [Recorder, ActivityWatcher, WorkWatcher, StageWatcher, LogTidier];

/** The open workspaces. Each is loaded once however many ask at a time, and forgotten when its room closes. */
export class Rooms {
  readonly #services: RoomServices;
  readonly #rooms = new Map<string, Promise<Room>>();
  readonly #loaded = new Map<string, Room>();
  /** Rooms that may have missed news. They stay here until their log has been read. */
  readonly #doubted = new Set<Room>();
  #sweptAt = performance.now();
  #isClosed = false;

  constructor(services: RoomServices) {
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
      // For a new room, this also covers the moment between its load and its subscription.
      if (this.#services.news.isShared) await room.refresh();
      if (!room.closing) return room;
      // To load before the old room's last commit would miss edits that its clients have seen.
      await room.closing;
    }
    throw new Error("The server is stopping.");
  }

  /** Tells a room, wherever it is open, of an update that was added to its log behind its back. */
  async catchUp(id: string, update: Uint8Array): Promise<void> {
    publishCommitted(this.#services.news, this.#services.peers, id, [update]);
    const room = await this.#rooms.get(id)?.catch(() => undefined);
    if (room && !room.closing) await room.edit((doc) => Y.applyUpdate(doc, update));
  }

  /** Call it once a workspace's deletion is committed. Its room closes in every process. */
  async discard(workspaceId: string): Promise<void> {
    const { news, peers } = this.#services;
    news.publish(ACCESS_TOPIC, { type: "discard", workspaceId, from: peers.self } satisfies AccessNews);
    await this.discardHere(workspaceId);
  }

  async discardHere(id: string): Promise<void> {
    (await this.#rooms.get(id)?.catch(() => undefined))?.discard();
  }

  /** Has every room ask who is there, and read its log. */
  doubt(): void {
    for (const room of this.#loaded.values()) this.#doubted.add(room);
    void this.#settleDoubts();
  }

  /** Takes a process's people out of every room. */
  forget(process: string): void {
    for (const room of this.#loaded.values()) room.relay?.forget(process);
  }

  /** The sweep finds what nothing else would: the last commit of a process that died while it could not be heard. */
  beat(): void {
    if (performance.now() - this.#sweptAt < this.#services.timing.sweepMs) return void this.#settleDoubts();
    this.#sweptAt = performance.now();
    this.doubt();
  }

  /** One room at a time, so that commits are left most of the database's connections. */
  readonly #settleDoubts = coalesce(async () => {
    for (const room of [...this.#doubted]) {
      this.#doubted.delete(room);
      if (room.closing) continue;
      room.relay?.greet();
      await room.refresh().catch((error) => {
        this.#doubted.add(room);
        this.#services.log.debug({ error }, "A room could not catch up, and will try again");
      });
    }
  });

  async #read(id: string): Promise<StoredLog> {
    const { db, news } = this.#services;
    if (!news.isShared) return { updates: await loadUpdates(db, id) };
    const reader = new LogReader(db, id);
    return { updates: await reader.unread(), reader };
  }

  async #load(id: string): Promise<Room> {
    const forget = (): void => {
      this.#rooms.delete(id);
      this.#loaded.delete(id);
    };
    try {
      const room = new Room(id, await this.#read(id), this.#services, WATCHERS, forget);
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
