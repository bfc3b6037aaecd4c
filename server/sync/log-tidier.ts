import { TIMING } from "../limits.ts";
import { compactUpdates, isUntidy } from "./update-store.ts";
import type { WatchedRoom, Watcher } from "./watcher.ts";

/**
 * Compacts a workspace's log once its room has gone quiet, so that the next visit reads little more than the content.
 * It does not wait for the room to close, because a server that is stopping closes all of its rooms at once.
 */
export class LogTidier implements Watcher {
  readonly #timer: NodeJS.Timeout;
  #work = Promise.resolve();

  constructor({ db, id, log }: WatchedRoom) {
    const tidy = async (): Promise<void> => {
      if (await isUntidy(db, id)) await compactUpdates(db, id);
    };
    this.#timer = setTimeout(() => {
      this.#work = this.#work.then(tidy).catch((error) => log.error({ error, workspace: id }, "A compaction failed"));
    }, TIMING.quietRoomMs);
  }

  changed(): void {
    this.#timer.refresh();
  }

  close(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#work;
  }
}
