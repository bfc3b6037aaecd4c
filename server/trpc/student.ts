import { InputError } from "@stackroom/automata";
import type { answerSchema } from "@stackroom/operations";
import { z } from "zod";
import { studentIn } from "../classroom/access.ts";
import { checkAttempt } from "../classroom/attempts.ts";
import { setHand } from "../classroom/controls.ts";
import { bringBack, listEarlierAnswers } from "../classroom/earlier-answers.ts";
import { chooseGroup } from "../classroom/grouping.ts";
import { CLASSROOM } from "../classroom/limits.ts";
import { vote } from "../classroom/polls.ts";
import { stream } from "../classroom/stream.ts";
import { StudentPage } from "../classroom/student-view.ts";
import { desksUsedBy, keepUnsent } from "../classroom/unsent-work.ts";
import type { Desk, StudentView } from "../classroom/views.ts";
import { checked, publicProcedure, router } from "./base.ts";
import { attendedBy, attendingProcedure, id, notAttending, studentProcedure } from "./classroom-base.ts";
import { joining } from "./joining.ts";

const submission = z.object({
  itemId: id,
  answer: z.custom<z.input<typeof answerSchema>>(),
  studentId: id.optional(),
  groupId: id.optional(),
});

export const studentRouter = router({
  ...joining,

  watch: publicProcedure
    .input(checked(z.object({ classId: id, lessonId: id.optional() })))
    .subscription(async ({ ctx, input: { classId, lessonId }, signal }): Promise<AsyncIterable<StudentView, void>> => {
      const student = await attendedBy(ctx, classId);
      const page = new StudentPage(student.id, lessonId);
      return stream(ctx.feeds, ctx.sync.pubsub, {
        classId,
        userId: student.userId,
        studentId: student.id,
        view: (feed) => page.view(feed),
        isAllowed: async () =>
          (await ctx.visitor.isStillSignedIn()) &&
          (await studentIn(ctx.db, classId, student.userId))?.id === student.id,
        refusal: notAttending,
        signal: signal!,
      });
    }),

  check: studentProcedure
    .input(checked(submission))
    .mutation(({ ctx, input: { itemId, answer, groupId, studentId } }) => {
      const { student, lesson, arrivedAt } = ctx;
      if ((studentId ?? student.id) !== student.id)
        throw new InputError(`This browser is now in the class as ${student.name}. Reload the page.`);
      return checkAttempt(ctx, lesson, { studentId: student.id, itemId, answer, groupId, arrivedAt });
    }),

  earlierAnswers: studentProcedure.query(({ ctx }) => listEarlierAnswers(ctx.db, ctx.lesson.id, ctx.student.id)),

  bringBack: studentProcedure
    .input(checked(z.object({ answerId: id })))
    .mutation(({ ctx, input }) => bringBack(ctx, ctx.lesson, ctx.student.id, input.answerId)),

  desks: attendingProcedure.query(({ ctx }): Promise<Desk[]> => desksUsedBy(ctx.db, ctx.student.id)),

  keepUnsent: attendingProcedure
    .input(checked(z.object({ workspaceId: id, base64: z.string().max(CLASSROOM.unsentCharacters) })))
    .mutation(async ({ ctx, input: { workspaceId, base64 } }) => ({
      itemIds: await keepUnsent(ctx, ctx.student, { workspaceId, update: Buffer.from(base64, "base64") }),
    })),

  chooseGroup: studentProcedure
    .input(checked(z.object({ groupId: id.nullable() })))
    .mutation(({ ctx, input }) => chooseGroup(ctx, ctx.lesson, ctx.student, input.groupId)),

  raiseHand: studentProcedure
    .input(checked(z.object({ raised: z.boolean(), itemId: id.optional() })))
    .mutation(({ ctx, input }) => setHand(ctx, ctx.lesson, ctx.student.id, input.raised, input.itemId)),

  vote: studentProcedure
    .input(checked(z.object({ accepts: z.boolean() })))
    .mutation(({ ctx, input }) => vote(ctx, ctx.lesson, ctx.student.id, input.accepts)),
});
