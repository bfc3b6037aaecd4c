import { eq } from "drizzle-orm";
import type * as Y from "yjs";
import { groups, lessons } from "../db/schema/classroom.ts";
import type { WatchedRoom, Watcher } from "../sync/watcher.ts";
import { announce } from "./changes.ts";
import { thumbnailsOf, type SetTask } from "./documents.ts";
import { itemsOf, tasksOf } from "./lesson-view.ts";
import { CLASSROOM } from "./limits.ts";

type Desk = { groupId: string; classId: string; tasks: SetTask[] };

/** Keeps a group's thumbnails, and the time of its last edit, up to date for the dashboard. */
export class WorkWatcher implements Watcher {
  readonly #room: WatchedRoom;
  /** Null for a workspace that is no group's, and undefined until it is looked up. */
  #desk: Desk | null | undefined;
  #timer: NodeJS.Timeout | undefined;
  #writes = Promise.resolve();

  constructor(room: WatchedRoom) {
    this.#room = room;
  }

  changed({ origin }: Y.Transaction): void {
    if (this.#desk === null) return;
    if (origin) this.#timer ??= setTimeout(() => this.#record(), CLASSROOM.thumbnailMs);
    // The server's own edit may have added an exercise.
    else this.#writes = this.#writes.then(() => void (this.#desk = undefined));
  }

  async close(intact: boolean): Promise<void> {
    if (this.#timer && intact) this.#record();
    clearTimeout(this.#timer);
    await this.#writes;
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
    const { db, doc, news } = this.#room;
    const desk = (this.#desk ??= await this.#findDesk());
    if (!desk) return;
    await db
      .update(groups)
      .set({ thumbnails: thumbnailsOf(doc, desk.tasks), changedAt: new Date() })
      .where(eq(groups.id, desk.groupId));
    announce(news, desk.classId, { parts: ["work"], students: [] });
  }

  async #findDesk(): Promise<Desk | null> {
    const { db, id } = this.#room;
    const [found] = await db
      .select({ groupId: groups.id, lessonId: lessons.id, classId: lessons.classId })
      .from(groups)
      .innerJoin(lessons, eq(lessons.id, groups.lessonId))
      .where(eq(groups.workspaceId, id));
    return found ? { ...found, tasks: tasksOf(await itemsOf(db, found.lessonId)) } : null;
  }
}
