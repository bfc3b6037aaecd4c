import { sheetsTouchedBy } from "@stackroom/document";
import type * as Y from "yjs";
import { coalesce } from "../runtime/coalesce.ts";
import type { WatchedRoom, Watcher } from "../sync/watcher.ts";
import { recordActivity } from "./activity.ts";
import { titlesOf } from "./titles.ts";

/** A list needs the time of a change only for its order, so while the titles stay the same it is written seldom. */
const SAME_TITLES_MS = 30_000;
/** A sheet's fields that decide what a list shows of it. */
const LISTED = ["title", "deleted", "order"];

function mayChangeTitles({ doc, changed }: Y.Transaction): boolean {
  const roots: unknown[] = [doc.getMap("meta"), doc.getMap("sheets")];
  return [...changed].some(
    ([type, keys]) => roots.includes(type) || (type.parent === roots[1] && LISTED.some((key) => keys.has(key))),
  );
}

/** Keeps a workspace's entry in people's lists up to date. Moving a player is no change. */
export class ActivityWatcher implements Watcher {
  readonly #room: WatchedRoom;
  #timer: NodeJS.Timeout | undefined;
  #writing = Promise.resolve();
  #changedAt = new Date();
  #writtenAt = -Infinity;

  constructor(room: WatchedRoom) {
    this.#room = room;
  }

  changed(transaction: Y.Transaction): void {
    const isRetitled = mayChangeTitles(transaction);
    if (!isRetitled && sheetsTouchedBy(transaction).size === 0) return;
    this.#changedAt = new Date();
    // Whoever renames a workspace may be looking at their list the next moment.
    const wait = isRetitled ? 0 : this.#writtenAt + SAME_TITLES_MS - performance.now();
    if (wait <= 0) this.#record();
    else this.#timer ??= setTimeout(() => this.#record(), wait);
  }

  async close(intact: boolean): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#timer && intact) this.#record();
    await this.#writing;
  }

  #record(): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#writtenAt] = [undefined, performance.now()];
    this.#writing = this.#write();
  }

  readonly #write = coalesce(async () => {
    const { db, id, doc, log } = this.#room;
    try {
      await recordActivity(db, id, titlesOf(doc), this.#changedAt);
    } catch (error) {
      log.error({ error, workspace: id }, "A workspace's activity could not be stored");
    }
  });
}
