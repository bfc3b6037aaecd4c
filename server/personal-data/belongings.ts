// What is a person's alone, and so goes when their account does.
import { and, eq, inArray, ne, not, notExists, type SQL } from "drizzle-orm";
import { among, type Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import {
  attemptMembers,
  attempts,
  classes,
  groupAuthors,
  groups,
  instructors,
  ownExercises,
  students,
  studentUsers,
} from "../db/schema/classroom.ts";
import { workspaceMembers as members, workspaces } from "../db/schema/workspaces.ts";

export type Belongings = {
  students: { id: string; name: string }[];
  workspaces: { id: string; title: string }[];
  classes: { id: string; name: string }[];
  groups: { id: string; lessonId: string; workspaceId: string }[];
};

/** What the account page says before it deletes. `attended` is a number of classes. */
export type Deletion = { workspaces: string[]; classes: string[]; exercises: number; attended: number };

export const ownedBy = (db: Database, userId: string): SQL =>
  inArray(
    workspaces.id,
    db
      .select({ id: members.workspaceId })
      .from(members)
      .where(and(eq(members.userId, userId), eq(members.role, "owner"))),
  );

export const taughtBy = (db: Database, userId: string): SQL =>
  inArray(classes.id, db.select({ id: instructors.classId }).from(instructors).where(eq(instructors.userId, userId)));

/** The students that a person is. */
export const actedAsBy = (db: Database, userId: string): SQL =>
  inArray(
    students.id,
    db.select({ id: studentUsers.studentId }).from(studentUsers).where(eq(studentUsers.userId, userId)),
  );

/**
 * The students that go with a person. A guest is one browser, perhaps a borrowed one, so a student who can be reached
 * from elsewhere stays. An account's student stays only for another account.
 */
export async function studentsOf(db: Database, userId: string): Promise<{ id: string; name: string }[]> {
  const [user] = await db.select().from(users).where(eq(users.id, userId));
  const others = db
    .select({ id: users.id })
    .from(studentUsers)
    .innerJoin(users, eq(users.id, studentUsers.userId))
    .where(
      and(
        eq(studentUsers.studentId, students.id),
        ne(users.id, userId),
        user?.isAnonymous ? undefined : eq(users.isAnonymous, false),
      ),
    );
  return db
    .select({ id: students.id, name: students.name })
    .from(students)
    .where(and(actedAsBy(db, userId), notExists(others)));
}

export const workedInBy = (db: Database, studentIds: string[]): SQL =>
  inArray(
    groups.id,
    db.select({ id: groupAuthors.groupId }).from(groupAuthors).where(among(groupAuthors.studentId, studentIds)),
  );

export const attemptedBy = (db: Database, studentIds: string[]): SQL =>
  inArray(
    attempts.id,
    db.select({ id: attemptMembers.attemptId }).from(attemptMembers).where(among(attemptMembers.studentId, studentIds)),
  );

export async function belongingsOf(db: Database, userId: string): Promise<Belongings> {
  const own = await studentsOf(db, userId);
  const studentIds = own.map(({ id }) => id);
  const otherOwners = db
    .select()
    .from(members)
    .where(and(eq(members.workspaceId, workspaces.id), eq(members.role, "owner"), ne(members.userId, userId)));
  const otherInstructors = db
    .select()
    .from(instructors)
    .where(and(eq(instructors.classId, classes.id), ne(instructors.userId, userId)));
  const otherAuthors = db
    .select()
    .from(groupAuthors)
    .where(and(eq(groupAuthors.groupId, groups.id), not(among(groupAuthors.studentId, studentIds))));
  return {
    students: own,
    workspaces: await db
      .select({ id: workspaces.id, title: workspaces.title })
      .from(workspaces)
      .where(and(ownedBy(db, userId), notExists(otherOwners)))
      .orderBy(workspaces.title),
    classes: await db
      .select({ id: classes.id, name: classes.name })
      .from(classes)
      .where(and(taughtBy(db, userId), notExists(otherInstructors)))
      .orderBy(classes.name),
    groups: await db
      .select({ id: groups.id, lessonId: groups.lessonId, workspaceId: groups.workspaceId })
      .from(groups)
      .where(and(workedInBy(db, studentIds), notExists(otherAuthors))),
  };
}

export async function describeDeletion(db: Database, userId: string): Promise<Deletion> {
  const own = await belongingsOf(db, userId);
  return {
    workspaces: own.workspaces.map(({ title }) => title),
    classes: own.classes.map(({ name }) => name),
    exercises: await db.$count(ownExercises, eq(ownExercises.userId, userId)),
    attended: own.students.length,
  };
}
