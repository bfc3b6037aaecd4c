import { InputError } from "@stackroom/automata";
import { and, desc, eq, inArray, isNull } from "drizzle-orm";
import type { Account } from "../accounts/visitor.ts";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import { classes, lessons, seats, students } from "../db/schema/classroom.ts";
import { enrolledIn, studentIn, type Student } from "./access.ts";
import { announce, changeClass, EVERYTHING, newId, requireRoom, type Services } from "./changes.ts";
import type { Class } from "./codes.ts";
import { placeNewcomers } from "./grouping.ts";
import { CLASSROOM } from "./limits.ts";
import type { Person } from "./views.ts";

/** The person's place in the class, if they have one. A locked class refuses anyone else. */
export async function admit(
  db: Database,
  { id, locked }: Class,
  userId: string | undefined,
): Promise<Student | undefined> {
  const student = userId ? await studentIn(db, id, userId) : undefined;
  if (locked && !student) throw new InputError("This class is locked. Ask your instructor to let you in.");
  return student;
}

/** To join again only changes the name. */
export async function joinClass({ db, sync }: Services, joined: Class, user: Account, name: string): Promise<void> {
  const classId = joined.id;
  const change = await changeClass(db, classId, async (tx) => {
    const known = await admit(tx, joined, user.id);
    if (!known) requireRoom(await tx.$count(students, enrolledIn(classId)), CLASSROOM.students, "students in a class");
    await tx
      .insert(students)
      .values({ id: newId(), classId, userId: user.id, name })
      .onConflictDoUpdate({ target: [students.classId, students.userId], set: { name, removedAt: null } });
    // A guest's edits and comments are credited to this name too.
    if (!user.email) await tx.update(users).set({ name }).where(eq(users.id, user.id));
    const open = await tx
      .select()
      .from(lessons)
      .where(and(eq(lessons.classId, classId), inArray(lessons.status, ["live", "homework"])));
    const concerned: string[][] = [];
    for (const lesson of open) concerned.push(await placeNewcomers(tx, lesson));
    return known ? EVERYTHING : { parts: ["people", "work"] as const, students: concerned.flat() };
  });
  sync.replaceUser(user.id, { id: user.id, name: user.email ? user.name : name });
  announce(sync.news, classId, change);
}

export async function removeStudent({ db, sync }: Services, classId: string, studentId: string): Promise<void> {
  const userId = await changeClass(db, classId, async (tx) => {
    const [student] = await tx
      .update(students)
      .set({ removedAt: new Date() })
      .where(and(enrolledIn(classId), eq(students.id, studentId)))
      .returning();
    if (!student) throw new InputError("That student is not in this class.");
    await tx.update(seats).set({ groupId: null, handRaisedAt: null, vote: null }).where(eq(seats.studentId, studentId));
    return student.userId;
  });
  announce(sync.news, classId, EVERYTHING);
  await sync.recheck({ userId });
}

export function classesAttended(db: Database, userId: string): Promise<Person[]> {
  return db
    .select({ id: classes.id, name: classes.name })
    .from(students)
    .innerJoin(classes, eq(classes.id, students.classId))
    .where(and(eq(students.userId, userId), isNull(students.removedAt)))
    .orderBy(desc(students.createdAt));
}
