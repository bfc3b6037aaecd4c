// A personal code lets a student go on from any browser. Unlike a class's code, it is far too long to guess.
import { InputError } from "@stackroom/automata";
import { and, eq, isNull, ne } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { classes, students, studentUsers } from "../db/schema/classroom.ts";
import { recheckUsers, type Student } from "./access.ts";
import { announce, changeClass, type Services } from "./changes.ts";
import { bare, randomCode } from "./code-text.ts";
import type { Class } from "./codes.ts";
import { locked } from "./newcomers.ts";
import { actAs, seatInOpenLessons } from "./roster.ts";

const LENGTH = 12;

const newCode = (): string => randomCode(LENGTH);

/** With room for a character too many or too few, so that a slip is called what it is. */
export const looksPersonal = (typed: string): boolean => Math.abs(bare(typed).length - LENGTH) <= 2;

export async function personalCodeOf(db: Database, studentId: string): Promise<string> {
  await db
    .update(students)
    .set({ personalCode: newCode() })
    .where(and(eq(students.id, studentId), isNull(students.personalCode)));
  const [student] = await db.select().from(students).where(eq(students.id, studentId));
  return student!.personalCode!.replace(/.{4}(?!$)/g, "$&-");
}

export async function studentByCode(db: Database, typed: string): Promise<{ student: Student; found: Class }> {
  const [row] = await db
    .select({ student: students, found: classes })
    .from(students)
    .innerJoin(classes, eq(classes.id, students.classId))
    .where(eq(students.personalCode, bare(typed)));
  if (row) return row;
  throw new InputError("No student has this personal code. Check it, or join with the class code and your name.");
}

/** `classId` is the class that `studentByCode` gave. The code is read again in its turn, since it may have been renewed. */
export async function resume({ db, sync }: Services, classId: string, userId: string, typed: string): Promise<void> {
  const change = await changeClass(db, classId, async (tx) => {
    const { student, found } = await studentByCode(tx, typed);
    if (student.removedAt && found.locked) throw locked();
    await actAs(tx, userId, student);
    return seatInOpenLessons(tx, student);
  });
  announce(sync.pubsub, classId, change);
  await sync.recheck({ userId });
}

/** The old code stops working, and every user but `keeping` stops being this student. */
export async function renewPersonalCode({ db, sync }: Services, { id, classId }: Student, keeping = ""): Promise<void> {
  const dropped = await changeClass(db, classId, async (tx) => {
    await tx.update(students).set({ personalCode: newCode() }).where(eq(students.id, id));
    return tx
      .delete(studentUsers)
      .where(and(eq(studentUsers.studentId, id), ne(studentUsers.userId, keeping)))
      .returning();
  });
  await recheckUsers(
    sync,
    dropped.map(({ userId }) => userId),
  );
}
