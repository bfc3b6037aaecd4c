import { InputError } from "@stackroom/automata";
import { and, desc, eq, isNull } from "drizzle-orm";
import { addressOf, userByAddress } from "../accounts/addresses.ts";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import { classes, instructors, items, lessons, students } from "../db/schema/classroom.ts";
import { closeDeleted } from "../workspaces/delete.ts";
import { enrolledIn } from "./access.ts";
import { announce, changeClass, EVERYTHING, gather, newId, PLAN, requireRoom, type Services } from "./changes.ts";
import { listClaims } from "./claims.ts";
import { unusedCode, type Class } from "./codes.ts";
import { eraseClass } from "./erase.ts";
import { summaryOf } from "./lesson-view.ts";
import type { Feeds } from "./feed.ts";
import { CLASSROOM } from "./limits.ts";
import { nameKey } from "./names.ts";
import { forgetHelper } from "./rounds.ts";
import type { ClassHeader, ClassSummary, ClassView } from "./views.ts";

export const headerOf = ({ id, name, code, locked }: Class, joinOrigin: string | null): ClassHeader => ({
  id,
  name,
  code,
  locked,
  joinOrigin,
});

export function createClass(db: Database, userId: string, name: string): Promise<string> {
  return db.transaction(async (tx) => {
    requireRoom(
      await tx.$count(instructors, eq(instructors.userId, userId)),
      CLASSROOM.classes,
      "classes for an instructor",
    );
    const classId = newId();
    await tx.insert(classes).values({ id: classId, name, code: await unusedCode(tx) });
    await tx.insert(instructors).values({ classId, userId });
    return classId;
  });
}

export function listClasses(db: Database, userId: string): Promise<ClassSummary[]> {
  const enrolled = db.$count(students, and(eq(students.classId, classes.id), isNull(students.removedAt)));
  return db
    .select({ id: classes.id, name: classes.name, code: classes.code, students: enrolled, liveLessonId: lessons.id })
    .from(instructors)
    .innerJoin(classes, eq(classes.id, instructors.classId))
    .leftJoin(lessons, and(eq(lessons.classId, classes.id), eq(lessons.status, "live")))
    .where(eq(instructors.userId, userId))
    .orderBy(desc(classes.createdAt));
}

export async function describeClass(
  { db, feeds }: { db: Database; feeds: Feeds },
  header: ClassHeader,
  userId: string,
): Promise<ClassView> {
  const staff = await db
    .select({ user: users })
    .from(instructors)
    .innerJoin(users, eq(users.id, instructors.userId))
    .where(eq(instructors.classId, header.id))
    .orderBy(instructors.createdAt);
  const roster = await db.select().from(students).where(enrolledIn(header.id)).orderBy(students.createdAt);
  const planned = await db
    .select({ lesson: lessons, count: db.$count(items, and(eq(items.lessonId, lessons.id), isNull(items.removedAt))) })
    .from(lessons)
    .where(eq(lessons.classId, header.id))
    .orderBy(lessons.createdAt);
  const namesakes = gather(roster, ({ name }) => nameKey(name));
  return {
    ...header,
    claims: (await listClaims(db, header.id)).map((claim) => ({
      ...claim,
      isOnline: feeds.isOnline(header.id, claim.student.id),
    })),
    instructors: staff.map(({ user }) => ({
      userId: user.id,
      name: user.name,
      email: addressOf(user),
      isYou: user.id === userId,
    })),
    students: roster.map(({ id, name, createdAt }) => {
      const first = namesakes.get(nameKey(name))![0]!;
      return { id, name, joinedAt: createdAt.getTime(), namesakeId: first.id === id ? null : first.id };
    }),
    lessons: planned.map(({ lesson, count }) => ({ ...summaryOf(lesson), items: count })),
  };
}

export async function updateClass(
  { db, sync }: Services,
  classId: string,
  values: Partial<Pick<Class, "name" | "locked" | "code">>,
): Promise<void> {
  await db
    .update(classes)
    .set({ ...values, id: classId })
    .where(eq(classes.id, classId));
  announce(sync.pubsub, classId, PLAN);
}

export async function deleteClass({ db, sync }: Services, classId: string): Promise<void> {
  const workspaceIds = await changeClass(db, classId, (tx) => eraseClass(tx, classId));
  announce(sync.pubsub, classId, EVERYTHING);
  await closeDeleted(sync, workspaceIds);
}

export function addInstructor(db: Database, classId: string, email: string): Promise<void> {
  return changeClass(db, classId, async (tx) => {
    const user = await userByAddress(tx, email);
    if (!user) throw new InputError(`No account has the address ${email}. Ask them to sign up first.`);
    requireRoom(
      await tx.$count(instructors, eq(instructors.classId, classId)),
      CLASSROOM.instructors,
      "instructors in a class",
    );
    await tx.insert(instructors).values({ classId, userId: user.id }).onConflictDoNothing();
  });
}

export async function removeInstructor({ db, sync }: Services, classId: string, userId: string): Promise<void> {
  await changeClass(db, classId, async (tx) => {
    await tx.delete(instructors).where(and(eq(instructors.classId, classId), eq(instructors.userId, userId)));
    if ((await tx.$count(instructors, eq(instructors.classId, classId))) === 0) {
      throw new InputError("A class needs an instructor. Add another one first.");
    }
    await forgetHelper(tx, [classId], userId);
  });
  announce(sync.pubsub, classId, { parts: ["work"], students: [] });
  await sync.recheck({ userId });
}
