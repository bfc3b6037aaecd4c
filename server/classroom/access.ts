// Who is what in a class, and what that lets them do in its workspaces, which have neither links nor members.
import { InputError } from "@stackroom/automata";
import { and, eq, getTableColumns, inArray, isNull, type SQL } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { groups, instructors, lessons, seats, students, studentUsers } from "../db/schema/classroom.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";
import type { Access } from "../workspaces/access.ts";
import { shownSheets } from "./stage.ts";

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

/** Who a user is in a class, even if that student has been removed. */
export async function recordOf(db: Database, classId: string, userId: string): Promise<Student | undefined> {
  const [student] = await db
    .select(getTableColumns(students))
    .from(studentUsers)
    .innerJoin(students, eq(students.id, studentUsers.studentId))
    .where(userIn(classId, userId));
  return student;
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

/** Instructors edit all. A student views what the stage has shown, and edits their own group's work while the lesson lets them. */
export async function classAccessTo(db: Database, workspaceId: string, userId: string): Promise<Access | null> {
  const [group] = await db
    .select({ id: groups.id, lessonId: groups.lessonId })
    .from(groups)
    .where(eq(groups.workspaceId, workspaceId));
  const [found] = await db
    .select({
      status: lessons.status,
      paused: lessons.paused,
      instructor: instructors.userId,
      student: students.id,
      groupId: seats.groupId,
    })
    .from(lessons)
    .leftJoin(instructors, and(eq(instructors.classId, lessons.classId), eq(instructors.userId, userId)))
    .leftJoin(studentUsers, and(eq(studentUsers.classId, lessons.classId), eq(studentUsers.userId, userId)))
    .leftJoin(students, and(eq(students.id, studentUsers.studentId), isNull(students.removedAt)))
    .leftJoin(seats, and(eq(seats.lessonId, lessons.id), eq(seats.studentId, students.id)))
    .where(group ? eq(lessons.id, group.lessonId) : eq(lessons.stageId, workspaceId));
  const noLinks = { editToken: null, viewToken: null };
  if (found?.instructor) return { ...noLinks, role: "editor", instructor: true };
  if (!found?.student || found.status === "draft") return null;
  if (!group) return { ...noLinks, role: "viewer", sheets: await shownSheets(db, workspaceId) };
  if (found.groupId !== group.id) return null;
  if (found.status === "closed") return { ...noLinks, role: "viewer" };
  return found.paused ? { ...noLinks, role: "viewer", paused: true } : { ...noLinks, role: "editor" };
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
