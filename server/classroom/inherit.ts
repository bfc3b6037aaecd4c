import { and, eq, inArray, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import {
  attemptMembers,
  groupAuthors,
  classes,
  instructors,
  overrides,
  ownExercises,
  seats,
  students,
} from "../db/schema/classroom.ts";
import { sessionsTopic } from "../sync/news.ts";
import type { Student } from "./access.ts";
import { announce, EVERYTHING, type Services } from "./changes.ts";

/** One person joined twice, as a guest and with their account. The guest's place is the one in use, so it stays. */
async function merge(tx: Database, earlier: Student, kept: Student): Promise<void> {
  const studentId = sql<string>`${kept.id}::text`.as("student_id");
  const credits = tx
    .select({ attemptId: attemptMembers.attemptId, studentId })
    .from(attemptMembers)
    .where(eq(attemptMembers.studentId, earlier.id));
  await tx.insert(attemptMembers).select(credits).onConflictDoNothing();
  const authorships = tx
    .select({ groupId: groupAuthors.groupId, studentId })
    .from(groupAuthors)
    .where(eq(groupAuthors.studentId, earlier.id));
  await tx.insert(groupAuthors).select(authorships).onConflictDoNothing();
  for (const override of await tx.select().from(overrides).where(eq(overrides.studentId, earlier.id))) {
    await tx
      .insert(overrides)
      .values({ ...override, studentId: kept.id })
      .onConflictDoNothing();
  }
  for (const seat of await tx.select().from(seats).where(eq(seats.studentId, earlier.id))) {
    await tx
      .insert(seats)
      .values({ ...seat, studentId: kept.id })
      .onConflictDoNothing();
  }
  await tx.delete(students).where(eq(students.id, earlier.id));
}

/** Gives an account a guest's classes, places and exercises. */
export async function inheritClassroom(
  { db, sync }: Omit<Services, "pool">,
  guestId: string,
  userId: string,
): Promise<void> {
  const places = await db.transaction(async (tx) => {
    // Takes each class's turn, as `changeClass` does, and in one order, so that two of these never wait for each other.
    const attended = tx.select({ id: students.classId }).from(students).where(eq(students.userId, guestId));
    await tx.select().from(classes).where(inArray(classes.id, attended)).orderBy(classes.id).for("no key update");
    await tx.update(ownExercises).set({ userId }).where(eq(ownExercises.userId, guestId));
    for (const taught of await tx.select().from(instructors).where(eq(instructors.userId, guestId))) {
      await tx
        .insert(instructors)
        .values({ ...taught, userId })
        .onConflictDoNothing();
    }
    await tx.delete(instructors).where(eq(instructors.userId, guestId));
    const places = await tx.select().from(students).where(eq(students.userId, guestId));
    for (const place of places) {
      const [own] = await tx
        .select()
        .from(students)
        .where(and(eq(students.classId, place.classId), eq(students.userId, userId)));
      if (own) await merge(tx, ...(place.removedAt ? ([place, own] as const) : ([own, place] as const)));
      await tx.update(students).set({ userId }).where(eq(students.id, place.id));
    }
    return places;
  });
  sync.news.publish(sessionsTopic(guestId), null);
  for (const { classId } of places) announce(sync.news, classId, EVERYTHING);
}
