import { and, eq, inArray, ne, type SQL } from "drizzle-orm";
import { lessons, seats } from "../db/schema/classroom.ts";
import { closeDeleted } from "../workspaces/delete.ts";
import { desksOf, recheckAll, workspacesOf } from "./access.ts";
import {
  announce,
  changeClass,
  changeLesson,
  EVERYTHING,
  newId,
  PLAN,
  requireRoom,
  type Lesson,
  type Services,
} from "./changes.ts";
import { newDocument, storeWorkspace } from "./documents.ts";
import { eraseLessons } from "./erase.ts";
import { placeNewcomers } from "./grouping.ts";
import { CLASSROOM } from "./limits.ts";
import type { LessonStatus } from "./views.ts";

/** What an instructor does to a room ends with the meeting. Otherwise a pause would lock homework. */
const AT_REST = { paused: false, pacedTo: null, timerEndsAt: null, presenting: null, spotlight: null, poll: null };

export function createLesson({ db }: Services, classId: string, title: string): Promise<Lesson> {
  return changeClass(db, classId, async (tx) => {
    requireRoom(await tx.$count(lessons, eq(lessons.classId, classId)), CLASSROOM.lessons, "lessons in a class");
    const stageId = await storeWorkspace(tx, newDocument(title));
    const [lesson] = await tx.insert(lessons).values({ id: newId(), classId, title, stageId }).returning();
    return lesson!;
  });
}

/** For the settings that change nobody's access. */
export async function updateLesson(
  { db, sync }: Services,
  { id, classId }: Lesson,
  values: Partial<Lesson>,
): Promise<void> {
  // In turn, or a change that has read the lesson would write the old settings back.
  await changeClass(db, classId, (tx) =>
    tx
      .update(lessons)
      .set({ ...values, id })
      .where(eq(lessons.id, id)),
  );
  announce(sync.news, classId, PLAN);
}

export async function setPaused(services: Services, lesson: Lesson, paused: boolean): Promise<void> {
  await updateLesson(services, lesson, { paused });
  await recheckAll(services.sync, await desksOf(services.db, lesson.id));
}

/** A lesson that goes live closes the one that was. */
export async function setStatus({ db, sync }: Services, target: Lesson, status: LessonStatus): Promise<void> {
  const changed = await changeLesson(db, target, async (tx, lesson) => {
    if (lesson.status === status) return [];
    const others = and(eq(lessons.classId, lesson.classId), eq(lessons.status, "live"), ne(lessons.id, lesson.id));
    const closed =
      status === "live"
        ? await tx
            .update(lessons)
            .set({ ...AT_REST, status: "closed" })
            .where(others)
            .returning()
        : [];
    await tx
      .update(lessons)
      .set({ ...(status !== "live" && AT_REST), status })
      .where(eq(lessons.id, lesson.id));
    const ids = [lesson, ...closed].map(({ id }) => id);
    await tx.update(seats).set({ handRaisedAt: null }).where(inArray(seats.lessonId, ids));
    await placeNewcomers(tx, { ...lesson, status });
    return workspacesOf(tx, inArray(lessons.id, ids));
  });
  announce(sync.news, target.classId, EVERYTHING);
  await recheckAll(sync, changed);
}

export async function deleteLessons({ db, sync }: Services, classId: string, which: SQL): Promise<void> {
  const workspaceIds = await changeClass(db, classId, (tx) => eraseLessons(tx, which));
  announce(sync.news, classId, EVERYTHING);
  await closeDeleted(sync, workspaceIds);
}
