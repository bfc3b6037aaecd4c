// The gates of the classroom's routers. Whatever a caller has no right to is "not found", so ids cannot be probed.
import { TRPCError } from "@trpc/server";
import { and, eq, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import type { Account } from "../accounts/visitor.ts";
import { studentIn, teaches, type Student } from "../classroom/access.ts";
import type { Lesson } from "../classroom/changes.ts";
import { builtOnce, type Database } from "../db/database.ts";
import { classes, lessons, students, studentUsers } from "../db/schema/classroom.ts";
import { storable } from "../db/text.ts";
import { LIMITS } from "../limits.ts";
import { ID } from "../workspaces/access.ts";
import { checked, publicProcedure, type Context } from "./base.ts";

export const id = z.string().regex(ID, "expected an id");
export const title = z.string().trim().min(1).max(LIMITS.titleCharacters).transform(storable);

export const taking = <Shape extends z.ZodRawShape>(shape: Shape): ReturnType<typeof checked<z.ZodObject<Shape>>> =>
  checked(z.object(shape));

export const notTeaching = (): TRPCError =>
  new TRPCError({ code: "NOT_FOUND", message: "You teach no such class or lesson. Sign in as its instructor." });

export const notAttending = (): TRPCError =>
  new TRPCError({ code: "NOT_FOUND", message: "You are not in this class. Join it with its code." });

/** Whoever is asking, made a guest if they are new. */
export async function userOrGuest({ visitor }: Pick<Context, "visitor">): Promise<Account> {
  const user = await visitor.userOrGuest();
  if (!user) throw new TRPCError({ code: "UNAUTHORIZED", message: "Sign in first." });
  return user;
}

async function lessonById(db: Database, lessonId: string): Promise<Lesson | undefined> {
  return (await db.select().from(lessons).where(eq(lessons.id, lessonId)))[0];
}

async function taughtBy({ db, visitor }: Context, classId: string | undefined) {
  const user = await visitor.user();
  if (!user || !classId || !(await teaches(db, classId, user.id))) throw notTeaching();
  const [taught] = await db.select().from(classes).where(eq(classes.id, classId));
  if (!taught) throw notTeaching();
  return { user, taught };
}

export async function attendedBy(
  { db, visitor }: Context,
  classId: string | undefined,
): Promise<Student & { userId: string }> {
  const user = await visitor.user();
  const student = user && classId && (await studentIn(db, classId, user.id));
  if (!student) throw notAttending();
  return { ...student, userId: user.id };
}

/** For the instructors of the class `classId`. */
export const classProcedure = publicProcedure
  .input(checked(z.object({ classId: id })))
  .use(async ({ ctx, input, next }) => next({ ctx: await taughtBy(ctx, input.classId) }));

/** For the students of the class `classId`. */
export const attendingProcedure = publicProcedure
  .input(checked(z.object({ classId: id })))
  .use(async ({ ctx, input, next }) => next({ ctx: { student: await attendedBy(ctx, input.classId) } }));

const aboutLesson = publicProcedure.input(checked(z.object({ lessonId: id })));

/** For the instructors of the lesson `lessonId`. */
export const lessonProcedure = aboutLesson.use(async ({ ctx, input, next }) => {
  const lesson = await lessonById(ctx.db, input.lessonId);
  return next({ ctx: { ...(await taughtBy(ctx, lesson?.classId)), lesson: lesson! } });
});

const attendeeQuery = builtOnce((db) =>
  db
    .select({ lesson: lessons, student: students })
    .from(lessons)
    .innerJoin(studentUsers, eq(studentUsers.classId, lessons.classId))
    .innerJoin(students, and(eq(students.id, studentUsers.studentId), isNull(students.removedAt)))
    .where(and(eq(lessons.id, sql.placeholder("lessonId")), eq(studentUsers.userId, sql.placeholder("userId")))),
);

/** For the students of the lesson `lessonId`, unless it is a draft. */
export const studentProcedure = aboutLesson.use(async ({ ctx, input, next }) => {
  const user = await ctx.visitor.user();
  const [found] = user ? await attendeeQuery(ctx.db).execute({ lessonId: input.lessonId, userId: user.id }) : [];
  if (!user || !found || found.lesson.status === "draft") throw notAttending();
  return next({ ctx: { student: { ...found.student, userId: user.id }, lesson: found.lesson } });
});
