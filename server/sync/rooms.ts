import * as Y from "yjs";
import { WorkWatcher } from "../classroom/work-watcher.ts";
import { Recorder } from "../history/recorder.ts";
import { ActivityWatcher } from "./activity-watcher.ts";
import { Room, type RoomServices } from "./room.ts";
import { loadUpdates } from "./update-store.ts";
import type { WatcherClass } from "./watcher.ts";

const WATCHERS: WatcherClass[] = [Recorder, ActivityWatcher, WorkWatcher];

/** The open workspaces. Each is loaded once however many ask at a time, and forgotten when its room closes. */
export class Rooms {
  readonly #services: RoomServices;
  readonly #rooms = new Map<string, Promise<Room>>();
  #isClosed = false;

  constructor(services: RoomServices) {
    this.#services = services;
  }

  get size(): number {
    return this.#rooms.size;
  }

  /** The workspace's room. Join it without awaiting anything first, or it may have closed. */
  async open(id: string): Promise<Room> {
    while (!this.#isClosed) {
      if (!this.#rooms.has(id)) this.#rooms.set(id, this.#load(id));
      const room = await this.#rooms.get(id)!;
      if (!room.closing) return room;
      // To load before the old room's last commit would miss edits that its clients have seen.
      await room.closing;
    }
    throw new Error("The server is stopping.");
  }

  /** Tells a room, if it is open, of an update that was added to its log behind its back. */
  async catchUp(id: string, update: Uint8Array): Promise<void> {
    const room = await this.#rooms.get(id)?.catch(() => undefined);
    if (room && !room.closing) await room.edit((doc) => Y.applyUpdate(doc, update));
  }

  async #load(id: string): Promise<Room> {
    const forget = (): void => void this.#rooms.delete(id);
    try {
      return new Room(id, await loadUpdates(this.#services.db, id), this.#services, WATCHERS, forget);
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
