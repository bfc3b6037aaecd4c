// Who is what in a class, and which workspaces are its own.
import { InputError } from "@stackroom/automata";
import { and, eq, getTableColumns, inArray, isNull, sql, type SQL } from "drizzle-orm";
import { builtOnce, type Database } from "../db/database.ts";
import { groups, instructors, lessons, seats, students, studentUsers } from "../db/schema/classroom.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";

export type Student = typeof students.$inferSelect;

export const enrolledIn = (classId: string): SQL | undefined =>
  and(eq(students.classId, classId), isNull(students.removedAt));

export const seatOf = (lessonId: string, studentId: string): SQL | undefined =>
  and(eq(seats.lessonId, lessonId), eq(seats.studentId, studentId));

export async function teaches(db: Database, classId: string, userId: string): Promise<boolean> {
  return (await db.$count(instructors, and(eq(instructors.classId, classId), eq(instructors.userId, userId)))) > 0;
}

export const userIn = (classId: string, userId: string): SQL | undefined =>
  and(eq(studentUsers.classId, classId), eq(studentUsers.userId, userId));

const recordQuery = builtOnce((db) =>
  db
    .select(getTableColumns(students))
    .from(studentUsers)
    .innerJoin(students, eq(students.id, studentUsers.studentId))
    .where(
      and(eq(studentUsers.classId, sql.placeholder("classId")), eq(studentUsers.userId, sql.placeholder("userId"))),
    ),
);

/** Who a user is in a class, even if that student has been removed. */
export async function recordOf(db: Database, classId: string, userId: string): Promise<Student | undefined> {
  return (await recordQuery(db).execute({ classId, userId }))[0];
}

export async function studentIn(db: Database, classId: string, userId: string): Promise<Student | undefined> {
  const student = await recordOf(db, classId, userId);
  return student?.removedAt ? undefined : student;
}

export async function usersOf(db: Database, studentIds: string[]): Promise<string[]> {
  const rows = await db.select().from(studentUsers).where(inArray(studentUsers.studentId, studentIds));
  return rows.map(({ userId }) => userId);
}

export async function requireStudents(db: Database, classId: string, ids: string[]): Promise<void> {
  const found = await db.$count(students, and(enrolledIn(classId), inArray(students.id, ids)));
  if (found < new Set(ids).size) throw new InputError("That student is not in this class.");
}

/** The stages and the groups' workspaces of the lessons that match. */
export async function workspacesOf(db: Database, which: SQL | undefined): Promise<string[]> {
  const rows = await db
    .select({ stage: lessons.stageId, work: groups.workspaceId })
    .from(lessons)
    .leftJoin(groups, eq(groups.lessonId, lessons.id))
    .where(which);
  return [...new Set(rows.flatMap(({ stage, work }) => (work ? [stage, work] : [stage])))];
}

/** The groups' workspaces of one lesson. */
export async function desksOf(db: Database, lessonId: string): Promise<string[]> {
  const rows = await db.select({ workspaceId: groups.workspaceId }).from(groups).where(eq(groups.lessonId, lessonId));
  return rows.map(({ workspaceId }) => workspaceId);
}

/** Call it once these users have become other students, or nobody. Their pages and sockets follow. */
export async function recheckUsers(sync: SyncEndpoint, userIds: string[]): Promise<void> {
  await Promise.all([...new Set(userIds)].map((userId) => sync.recheck({ userId })));
}

export async function recheckAll(sync: SyncEndpoint, workspaceIds: string[]): Promise<void> {
  await Promise.all(workspaceIds.map((workspaceId) => sync.recheck({ workspaceId })));
}
