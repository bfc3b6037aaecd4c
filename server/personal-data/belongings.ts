// What is a person's alone, and so goes when their account does.
import { and, eq, inArray, ne, notExists, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Database } from "../db/database.ts";
import {
  attemptMembers,
  attempts,
  classes,
  groupAuthors,
  groups,
  instructors,
  ownExercises,
  students,
} from "../db/schema/classroom.ts";
import { workspaceMembers as members, workspaces } from "../db/schema/workspaces.ts";

export type Belongings = {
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

export const workedInBy = (db: Database, userId: string): SQL =>
  inArray(
    groups.id,
    db
      .select({ id: groupAuthors.groupId })
      .from(groupAuthors)
      .innerJoin(students, eq(students.id, groupAuthors.studentId))
      .where(eq(students.userId, userId)),
  );

export const attemptedBy = (db: Database, userId: string): SQL =>
  inArray(
    attempts.id,
    db
      .select({ id: attemptMembers.attemptId })
      .from(attemptMembers)
      .innerJoin(students, eq(students.id, attemptMembers.studentId))
      .where(eq(students.userId, userId)),
  );

export async function belongingsOf(db: Database, userId: string): Promise<Belongings> {
  const classmates = alias(students, "classmates");
  const otherOwners = db
    .select()
    .from(members)
    .where(and(eq(members.workspaceId, workspaces.id), eq(members.role, "owner"), ne(members.userId, userId)));
  const otherInstructors = db
    .select()
    .from(instructors)
    .where(and(eq(instructors.classId, classes.id), ne(instructors.userId, userId)));
  const otherAuthors = db
    .select({ id: classmates.id })
    .from(groupAuthors)
    .innerJoin(classmates, eq(classmates.id, groupAuthors.studentId))
    .where(and(eq(groupAuthors.groupId, groups.id), ne(classmates.userId, userId)));
  return {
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
      .where(and(workedInBy(db, userId), notExists(otherAuthors))),
  };
}

export async function describeDeletion(db: Database, userId: string): Promise<Deletion> {
  const own = await belongingsOf(db, userId);
  return {
    workspaces: own.workspaces.map(({ title }) => title),
    classes: own.classes.map(({ name }) => name),
    exercises: await db.$count(ownExercises, eq(ownExercises.userId, userId)),
    attended: await db.$count(students, eq(students.userId, userId)),
  };
}
