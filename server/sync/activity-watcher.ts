import { recordActivity } from "../workspaces/activity.ts";
import { titlesOf } from "../workspaces/titles.ts";
import type { WatchedRoom, Watcher } from "./watcher.ts";
import { sheetsTouchedBy } from "@stackroom/document";
import type * as Y from "yjs";

const THROTTLE_MS = 2_000;

/** Keeps a workspace's entry in people's lists up to date. Moving a player is no change. */
export class ActivityWatcher implements Watcher {
  readonly #room: WatchedRoom;
  #timer: NodeJS.Timeout | undefined;
  #writes = Promise.resolve();

  constructor(room: WatchedRoom) {
    this.#room = room;
  }

  changed(transaction: Y.Transaction): void {
    if (this.#timer) return;
    const meta: unknown = transaction.doc.getMap("meta");
    if (sheetsTouchedBy(transaction).size > 0 || [...transaction.changed.keys()].some((type) => type === meta)) {
      this.#timer = setTimeout(() => this.#record(), THROTTLE_MS);
    }
  }

  async close(intact: boolean): Promise<void> {
    if (this.#timer && intact) this.#record();
    clearTimeout(this.#timer);
    await this.#writes;
  }

  #record(): void {
    const { db, id, doc, log } = this.#room;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#writes = this.#writes
      .then(() => recordActivity(db, id, titlesOf(doc)))
      .catch((error) => log.error({ error, workspace: id }, "A workspace's activity could not be stored"));
  }
}
