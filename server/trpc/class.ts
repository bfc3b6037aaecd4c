import { z } from "zod";
import { email, name } from "../accounts/fields.ts";
import { answerClaims } from "../classroom/claims.ts";
import {
  addInstructor,
  createClass,
  deleteClass,
  describeClass,
  headerOf,
  listClasses,
  removeInstructor,
  updateClass,
} from "../classroom/classes.ts";
import { showCode, unusedCode } from "../classroom/codes.ts";
import { createDemo } from "../classroom/demo.ts";
import { listEarlierAnswers } from "../classroom/earlier-answers.ts";
import { csvFileName, gradebookCsv, loadGradebook } from "../classroom/gradebook.ts";
import { CLASSROOM } from "../classroom/limits.ts";
import { mergeStudents } from "../classroom/merge.ts";
import { personalCodeOf, renewPersonalCode } from "../classroom/personal-codes.ts";
import { removeStudent, renameStudent, requireStudent } from "../classroom/roster.ts";
import { asCreator, checked, publicProcedure, router } from "./base.ts";
import { classProcedure, id, title, userOrGuest } from "./classroom-base.ts";

const grades = classProcedure.input(checked(z.object({ lessonId: id.optional() })));

export const classRouter = router({
  list: publicProcedure.query(async ({ ctx }) => {
    const user = await ctx.visitor.user();
    return user ? listClasses(ctx.db, user.id) : [];
  }),

  create: publicProcedure
    .use(asCreator)
    .input(checked(z.object({ name: title })))
    .mutation(async ({ ctx, input }) => ({
      classId: await createClass(ctx.db, (await userOrGuest(ctx)).id, input.name),
    })),

  createDemo: publicProcedure.use(asCreator).mutation(async ({ ctx }) => createDemo(ctx, (await userOrGuest(ctx)).id)),

  get: classProcedure.query(({ ctx }) => describeClass(ctx, headerOf(ctx.taught, ctx.lanOrigin()), ctx.user.id)),

  update: classProcedure
    .input(checked(z.object({ name: title.optional(), locked: z.boolean().optional() })))
    .mutation(({ ctx, input: { classId, name, locked } }) => updateClass(ctx, classId, { name, locked })),

  showCode: classProcedure.mutation(async ({ ctx }) => ({ linkCode: await showCode(ctx.db, ctx.taught) })),

  renewCode: classProcedure.mutation(async ({ ctx, input }) => {
    const code = await unusedCode(ctx.db);
    await updateClass(ctx, input.classId, { code });
    return { code };
  }),

  delete: classProcedure.mutation(async ({ ctx, input }) => {
    await deleteClass(ctx, input.classId);
    // The guests who came only for it have gone too.
    ctx.visitor.auth.sessions.forget();
  }),

  addInstructor: classProcedure
    .input(checked(z.object({ email })))
    .mutation(({ ctx, input }) => addInstructor(ctx.db, input.classId, input.email)),

  removeInstructor: classProcedure
    .input(checked(z.object({ userId: id })))
    .mutation(({ ctx, input }) => removeInstructor(ctx, input.classId, input.userId)),

  removeStudent: classProcedure
    .input(checked(z.object({ studentId: id })))
    .mutation(({ ctx, input }) => removeStudent(ctx, input.classId, input.studentId)),

  renameStudent: classProcedure
    .input(checked(z.object({ studentId: id, name })))
    .mutation(({ ctx, input }) => renameStudent(ctx, input.classId, input.studentId, input.name)),

  mergeStudents: classProcedure
    .input(checked(z.object({ studentId: id, intoId: id })))
    .mutation(({ ctx, input }) => mergeStudents(ctx, input.classId, input)),

  renewPersonalCode: classProcedure.input(checked(z.object({ studentId: id }))).mutation(async ({ ctx, input }) => {
    await renewPersonalCode(ctx, await requireStudent(ctx.db, input.classId, input.studentId));
    return { code: await personalCodeOf(ctx.db, input.studentId) };
  }),

  answerClaims: classProcedure
    .input(
      checked(
        z.object({
          claimIds: z
            .array(id)
            .min(1)
            .max(2 * CLASSROOM.students),
          confirmed: z.boolean(),
        }),
      ),
    )
    .mutation(({ ctx, input }) => answerClaims(ctx, input.classId, input.claimIds, input.confirmed)),

  earlierAnswers: classProcedure
    .input(checked(z.object({ lessonId: id, studentId: id })))
    .query(async ({ ctx: { db }, input }) =>
      listEarlierAnswers(db, input.lessonId, (await requireStudent(db, input.classId, input.studentId)).id),
    ),

  gradebook: grades.query(({ ctx, input }) => loadGradebook(ctx.db, input.classId, input.lessonId)),

  gradebookCsv: grades.query(async ({ ctx, input }) => ({
    fileName: csvFileName(ctx.taught.name),
    csv: await gradebookCsv(ctx.db, input.classId, input.lessonId),
  })),
});
