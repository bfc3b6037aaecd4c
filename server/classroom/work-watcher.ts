import { eq } from "drizzle-orm";
import type * as Y from "yjs";
import { groups, lessons } from "../db/schema/classroom.ts";
import type { WatchedRoom, Watcher } from "../sync/watcher.ts";
import { announce } from "./changes.ts";
import { CLASSROOM } from "./limits.ts";
import { storeThumbnails } from "./thumbnail-store.ts";

type Desk = { groupId: string; lessonId: string; classId: string };

/** Keeps a group's thumbnails, and the time of its last edit, up to date for the dashboard. */
export class WorkWatcher implements Watcher {
  readonly #room: WatchedRoom;
  /** Null for a workspace that is no group's, and undefined until it is looked up. */
  #desk: Desk | null | undefined;
  /** The time of the last edit that this process took. */
  #changedAt: Date | undefined;
  #timer: NodeJS.Timeout | undefined;
  #writes = Promise.resolve();

  constructor(room: WatchedRoom) {
    this.#room = room;
  }

  /** The server's own edits have no origin, and are nobody's work. */
  changed({ origin }: Y.Transaction): void {
    if (!origin) return;
    this.#changedAt = new Date();
    this.#schedule();
  }

  /** Two processes may each have drawn the work without the other's last edit. */
  changedElsewhere(): void {
    if (this.#changedAt) this.#schedule();
  }

  async close(intact: boolean): Promise<void> {
    if (this.#timer && intact) this.#record();
    clearTimeout(this.#timer);
    await this.#writes;
  }

  #schedule(): void {
    if (this.#desk !== null) this.#timer ??= setTimeout(() => this.#record(), CLASSROOM.thumbnailMs);
  }

  #record(): void {
    const { id, log } = this.#room;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#writes = this.#writes
      .then(() => this.#store())
      .catch((error) => log.error({ error, workspace: id }, "A group's thumbnails could not be stored"));
  }

  async #store(): Promise<void> {
    const { db, doc, pubsub } = this.#room;
    const desk = (this.#desk ??= await this.#findDesk());
    if (!desk) return;
    await storeThumbnails(db, { ...desk, doc, changedAt: this.#changedAt! });
    announce(pubsub, desk.classId, { parts: ["work"], students: [] });
  }

  async #findDesk(): Promise<Desk | null> {
    const { db, id } = this.#room;
    const [found] = await db
      .select({ groupId: groups.id, lessonId: lessons.id, classId: lessons.classId })
      .from(groups)
      .innerJoin(lessons, eq(lessons.id, groups.lessonId))
      .where(eq(groups.workspaceId, id));
    return found ?? null;
  }
}
