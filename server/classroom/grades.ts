import { and, count, countDistinct, eq, inArray, max, not, sql, type SQL } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { attemptMembers, attempts, items, lessons, overrides } from "../db/schema/classroom.ts";
import { requireStudents } from "./access.ts";
import { announce, changeClass, type Lesson, type Services } from "./changes.ts";
import { requireExercise } from "./lesson-view.ts";
import type { Grade } from "./views.ts";

export type Standing = Grade & { homeworkAttempts: number; lastAttemptId: number | null };
export type Standings = (studentId: string, itemId: string) => Standing;

export type GroupRecord = { attempts: number; isRight: boolean; mistake: string | null; lastAttemptId: number | null };
export type GroupRecords = (groupId: string, itemId: string) => GroupRecord | undefined;

const UNTRIED: Standing = { correct: null, attempts: 0, override: null, homeworkAttempts: 0, lastAttemptId: null };
const anyRight = sql<boolean>`bool_or(${attempts.correct})`;
const countWhere = (condition: SQL | undefined) => count(sql`nullif(${condition}, false)`);
const keyOf = (whoId: string, itemId: string): string => `${whoId}/${itemId}`;

const itemsWhere = (db: Database, which: SQL | undefined) =>
  db.select({ id: items.id }).from(items).innerJoin(lessons, eq(lessons.id, items.lessonId)).where(which);

/** How each student stands in each exercise of the lessons that match. */
export async function loadStandings(db: Database, which: SQL | undefined): Promise<Standings> {
  const tried = await db
    .select({
      studentId: attemptMembers.studentId,
      itemId: attempts.itemId,
      correct: anyRight,
      attempts: countWhere(not(attemptMembers.isRepeat)),
      homeworkAttempts: countWhere(and(not(attemptMembers.isRepeat), attempts.isHomework)),
      lastAttemptId: max(attempts.id),
    })
    .from(attempts)
    .innerJoin(attemptMembers, eq(attemptMembers.attemptId, attempts.id))
    .where(inArray(attempts.itemId, itemsWhere(db, which)))
    .groupBy(attemptMembers.studentId, attempts.itemId);
  const standings = new Map<string, Standing>(
    tried.map(({ studentId, itemId, ...standing }) => [keyOf(studentId, itemId), { ...standing, override: null }]),
  );
  for (const { studentId, itemId, correct } of await db
    .select()
    .from(overrides)
    .where(inArray(overrides.itemId, itemsWhere(db, which)))) {
    const key = keyOf(studentId, itemId);
    standings.set(key, { ...(standings.get(key) ?? UNTRIED), correct, override: correct });
  }
  return (studentId, itemId) => standings.get(keyOf(studentId, itemId)) ?? UNTRIED;
}

/** What each group has tried, with the mistake of its last attempt. */
export async function loadGroupRecords(db: Database, lessonId: string): Promise<GroupRecords> {
  const mistake = sql<string | null>`(array_agg(${attempts.mistake} order by ${attempts.id} desc))[1]`;
  const rows = await db
    .select({
      groupId: attempts.groupId,
      itemId: attempts.itemId,
      attempts: countDistinct(attempts.digest),
      isRight: anyRight,
      mistake,
      lastAttemptId: max(attempts.id),
    })
    .from(attempts)
    .where(inArray(attempts.itemId, itemsWhere(db, eq(lessons.id, lessonId))))
    .groupBy(attempts.groupId, attempts.itemId);
  const records = new Map(rows.map((row) => [keyOf(row.groupId, row.itemId), row]));
  return (groupId, itemId) => records.get(keyOf(groupId, itemId));
}

/** `correct: null` gives the grade back to the attempts. */
export async function overrideGrade(
  { db, sync }: Services,
  lesson: Lesson,
  { itemId, studentIds, correct }: { itemId: string; studentIds: string[]; correct: boolean | null },
): Promise<void> {
  await requireExercise(db, lesson.id, itemId);
  await changeClass(db, lesson.classId, async (tx) => {
    await requireStudents(tx, lesson.classId, studentIds);
    if (correct === null) {
      await tx.delete(overrides).where(and(eq(overrides.itemId, itemId), inArray(overrides.studentId, studentIds)));
    } else {
      await tx
        .insert(overrides)
        .values([...new Set(studentIds)].map((studentId) => ({ itemId, studentId, correct })))
        .onConflictDoUpdate({ target: [overrides.itemId, overrides.studentId], set: { correct } });
    }
  });
  announce(sync.pubsub, lesson.classId, { parts: ["grades"], students: studentIds });
}
