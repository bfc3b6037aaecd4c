// A group outlasts its members. When the last one leaves, its workspace stays, for the instructor to open and for them
// to take their answers from. Each new group starts with a copy of what its members had.
import { and, eq, ne } from "drizzle-orm";
import * as Y from "yjs";
import type { Database } from "../db/database.ts";
import { groupAuthors, groups, seats, students } from "../db/schema/classroom.ts";
import { enrolledIn } from "./access.ts";
import { newId, type Lesson } from "./changes.ts";
import { newDocument, storeWorkspace, thumbnailsOf } from "./documents.ts";
import { bringAnswers } from "./earlier-work.ts";
import { isExercise, itemsOf, tasksOf } from "./lesson-view.ts";
import type { Person } from "./views.ts";

export type Seated = Person & Omit<typeof seats.$inferSelect, "lessonId" | "studentId" | "cameAt">;

/** Every student of the class, in the order of joining, with their place in the lesson. */
export function seatingOf(db: Database, lesson: { id: string; classId: string }): Promise<Seated[]> {
  const { groupId, lastGroupId, handRaisedAt, handItemId, vote } = seats;
  return db
    .select({ id: students.id, name: students.name, groupId, lastGroupId, handRaisedAt, handItemId, vote })
    .from(students)
    .leftJoin(seats, and(eq(seats.studentId, students.id), eq(seats.lessonId, lesson.id)))
    .where(enrolledIn(lesson.classId))
    .orderBy(students.createdAt, students.id);
}

export async function updateSeats(
  db: Database,
  lessonId: string,
  studentIds: string[],
  values: Partial<Omit<Seated, keyof Person>>,
): Promise<void> {
  await db
    .insert(seats)
    .values(studentIds.map((studentId) => ({ ...values, lessonId, studentId })))
    .onConflictDoUpdate({ target: [seats.lessonId, seats.studentId], set: values });
}

export async function seat(db: Database, lessonId: string, members: Person[], groupId: string): Promise<void> {
  const ids = members.map(({ id }) => id);
  await updateSeats(db, lessonId, ids, { groupId, lastGroupId: groupId });
  await db
    .insert(groupAuthors)
    .values(ids.map((studentId) => ({ groupId, studentId })))
    .onConflictDoNothing();
}

type Member = Person & Pick<Seated, "lastGroupId">;

/** The lowest number that no other group with members has. */
async function unusedName(db: Database, lessonId: string, members: Person[]): Promise<string> {
  const others = await db
    .selectDistinct({ name: groups.name })
    .from(seats)
    .innerJoin(groups, eq(groups.id, seats.groupId))
    .where(and(eq(seats.lessonId, lessonId), ...members.map(({ id }) => ne(seats.studentId, id))));
  const taken = new Set(others.map(({ name }) => name));
  let number = 1;
  while (taken.has(`Group ${number}`)) number++;
  return `Group ${number}`;
}

/** Seats these students together in a new workspace, with the answers that they bring. */
export async function formGroup(db: Database, lesson: Lesson, members: Member[]): Promise<string> {
  const items = await itemsOf(db, lesson.id);
  const tasks = tasksOf(items);
  const doc = newDocument(lesson.title);
  for (const { blank } of items.filter(isExercise)) Y.applyUpdate(doc, blank);
  await bringAnswers(db, { lessonId: lesson.id, members, tasks }, doc);
  const id = newId();
  const name = lesson.groupMode === "alone" ? members[0]!.name : await unusedName(db, lesson.id, members);
  const workspaceId = await storeWorkspace(db, doc);
  await db.insert(groups).values({ id, lessonId: lesson.id, workspaceId, name, thumbnails: thumbnailsOf(doc, tasks) });
  await seat(db, lesson.id, members, id);
  return id;
}
