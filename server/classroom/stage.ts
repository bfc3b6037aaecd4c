// Which of the stage's sheets students get. A demonstration is its instructors' own until it has been shown.
import { and, eq, isNull } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { items, lessons } from "../db/schema/classroom.ts";

/** Leaves a demonstration open to students from now on. */
export async function markShown(tx: Database, lessonId: string, sheetId: string | null): Promise<void> {
  if (!sheetId) return;
  await tx
    .update(items)
    .set({ released: true })
    .where(and(eq(items.lessonId, lessonId), eq(items.sheetId, sheetId)));
}

/** A sheet that is not on the lesson's list, such as the result of a conversion, only while it is on the screens. */
export async function shownSheets(db: Database, stageId: string): Promise<string[]> {
  const rows = await db
    .select({ listed: items.sheetId, presenting: lessons.presenting, poll: lessons.poll })
    .from(lessons)
    .leftJoin(items, and(eq(items.lessonId, lessons.id), eq(items.released, true), isNull(items.removedAt)))
    .where(eq(lessons.stageId, stageId));
  const ids = rows.flatMap(({ listed, presenting, poll }) => [listed, presenting, poll?.sheetId]);
  return [...new Set(ids.filter((id) => typeof id === "string"))].sort();
}
