import type { answerSchema } from "@stackroom/operations";
import { z } from "zod";
import { name } from "../accounts/fields.ts";
import { studentIn } from "../classroom/access.ts";
import { checkAttempt } from "../classroom/attempts.ts";
import { classByCode, type Class } from "../classroom/codes.ts";
import { setHand } from "../classroom/controls.ts";
import { chooseGroup } from "../classroom/grouping.ts";
import { vote } from "../classroom/polls.ts";
import { admit, classesAttended, joinClass } from "../classroom/roster.ts";
import { stream } from "../classroom/stream.ts";
import { StudentPage } from "../classroom/student-view.ts";
import type { StudentView } from "../classroom/views.ts";
import { checked, publicProcedure, router, type Context } from "./base.ts";
import { attendedBy, id, notAttending, studentProcedure, userOrGuest } from "./classroom-base.ts";

const code = z.string().max(100);

async function guess(
  { db, visitor, address }: Context,
  typed: string,
): Promise<{ found: Class; joinedAs: string | null }> {
  const userId = (await visitor.user())?.id;
  const found = await classByCode(db, typed, { address, userId });
  return { found, joinedAs: (await admit(db, found, userId))?.name ?? null };
}

export const studentRouter = router({
  findClass: publicProcedure.input(checked(z.object({ code }))).mutation(async ({ ctx, input }) => {
    const { found, joinedAs } = await guess(ctx, input.code);
    // With a cookie from now on, a double tap on Join makes one student.
    await ctx.visitor.userOrGuest();
    return { name: found.name, joinedAs };
  }),

  join: publicProcedure.input(checked(z.object({ code, name }))).mutation(async ({ ctx, input }) => {
    const { found } = await guess(ctx, input.code);
    await joinClass(ctx, found, await userOrGuest(ctx), input.name);
    return { classId: found.id };
  }),

  classes: publicProcedure.query(async ({ ctx }) => {
    const user = await ctx.visitor.user();
    return user ? classesAttended(ctx.db, user.id) : [];
  }),

  watch: publicProcedure
    .input(checked(z.object({ classId: id, lessonId: id.optional() })))
    .subscription(async ({ ctx, input: { classId, lessonId }, signal }): Promise<AsyncIterable<StudentView, void>> => {
      const student = await attendedBy(ctx, classId);
      const page = new StudentPage(student.id, lessonId);
      return stream(ctx.feeds, ctx.sync.news, {
        classId,
        userId: student.userId,
        studentId: student.id,
        view: (feed) => page.view(feed),
        isAllowed: async () =>
          (await ctx.visitor.isStillSignedIn()) && !!(await studentIn(ctx.db, classId, student.userId)),
        refusal: notAttending,
        signal: signal!,
      });
    }),

  check: studentProcedure
    .input(checked(z.object({ itemId: id, answer: z.custom<z.input<typeof answerSchema>>() })))
    .mutation(({ ctx, input: { itemId, answer } }) =>
      checkAttempt(ctx, ctx.lesson, { studentId: ctx.student.id, itemId, answer }),
    ),

  chooseGroup: studentProcedure
    .input(checked(z.object({ groupId: id.nullable() })))
    .mutation(({ ctx, input }) => chooseGroup(ctx, ctx.lesson, ctx.student, input.groupId)),

  raiseHand: studentProcedure
    .input(checked(z.object({ raised: z.boolean() })))
    .mutation(({ ctx, input }) => setHand(ctx, ctx.lesson, ctx.student.id, input.raised)),

  vote: studentProcedure
    .input(checked(z.object({ accepts: z.boolean() })))
    .mutation(({ ctx, input }) => vote(ctx, ctx.lesson, ctx.student.id, input.accepts)),
});
