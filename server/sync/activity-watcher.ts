import { sheetsTouchedBy } from "@stackroom/document";
import type * as Y from "yjs";
import { recordActivity } from "../workspaces/activity.ts";
import { titlesOf } from "../workspaces/titles.ts";
import type { WatchedRoom, Watcher } from "./watcher.ts";

const THROTTLE_MS = 2_000;
/** A list needs the time of a change only for its order, so while the titles stay the same it is written less often. */
const SAME_TITLES_MS = 30_000;

/** Keeps a workspace's entry in people's lists up to date. Moving a player is no change. */
export class ActivityWatcher implements Watcher {
  readonly #room: WatchedRoom;
  #timer: NodeJS.Timeout | undefined;
  #writes = Promise.resolve();
  /** The time of the latest change that is not written. */
  #changedAt: Date | undefined;
  #written = { titles: "", at: 0 };

  constructor(room: WatchedRoom) {
    this.#room = room;
  }

  changed(transaction: Y.Transaction): void {
    const meta: unknown = transaction.doc.getMap("meta");
    if (sheetsTouchedBy(transaction).size > 0 || [...transaction.changed.keys()].some((type) => type === meta)) {
      this.#changedAt = new Date();
      this.#timer ??= setTimeout(() => this.#record(true), THROTTLE_MS);
    }
  }

  async close(intact: boolean): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#timer && intact) this.#record(false);
    await this.#writes;
  }

  #record(mayWait: boolean): void {
    const { db, id, doc, log } = this.#room;
    const [titles, changedAt, now] = [titlesOf(doc), this.#changedAt!, performance.now()];
    const text = JSON.stringify(titles);
    if (mayWait && text === this.#written.titles && now - this.#written.at < SAME_TITLES_MS) {
      return void this.#timer!.refresh();
    }
    this.#timer = undefined;
    this.#written = { titles: text, at: now };
    this.#writes = this.#writes
      .then(() => recordActivity(db, id, titles, changedAt))
      .catch((error) => log.error({ error, workspace: id }, "A workspace's activity could not be stored"));
  }
}
