// Deleting lessons and classes, within the caller's transaction. Each gives the workspaces that went, for `closeDeleted`.
import { and, eq, notExists, type SQL } from "drizzle-orm";
import { among, type Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import { classes, instructors, lessons, ownExercises, studentUsers } from "../db/schema/classroom.ts";
import { workspaceMembers } from "../db/schema/workspaces.ts";
import { deleteWorkspaces } from "../workspaces/delete.ts";
import { workspacesOf } from "./access.ts";

export async function eraseLessons(tx: Database, which: SQL): Promise<string[]> {
  const workspaceIds = await workspacesOf(tx, which);
  await tx.delete(lessons).where(which);
  await deleteWorkspaces(tx, workspaceIds);
  return workspaceIds;
}

/** A guest who came only for this class goes too, since their row holds the name that they joined under. */
export async function eraseClass(tx: Database, classId: string): Promise<string[]> {
  const workspaceIds = await eraseLessons(tx, eq(lessons.classId, classId));
  const roster = await tx.delete(studentUsers).where(eq(studentUsers.classId, classId)).returning();
  await tx.delete(classes).where(eq(classes.id, classId));
  const userIds = roster.map(({ userId }) => userId);
  const guests = and(among(users.id, userIds), eq(users.isAnonymous, true));
  // Locked first, so that the next statement sees whatever one of them was just then making.
  await tx.select({ id: users.id }).from(users).where(guests).orderBy(users.id).for("update");
  const hasNothing = [studentUsers, instructors, ownExercises, workspaceMembers].map((table) =>
    notExists(tx.select().from(table).where(eq(table.userId, users.id))),
  );
  await tx.delete(users).where(and(guests, ...hasNothing));
  return workspaceIds;
}
