import { z } from "zod";
import { email } from "../accounts/fields.ts";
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
import { unusedCode } from "../classroom/codes.ts";
import { createDemo } from "../classroom/demo.ts";
import { csvFileName, gradebookCsv, loadGradebook } from "../classroom/gradebook.ts";
import { removeStudent } from "../classroom/roster.ts";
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

  get: classProcedure.query(({ ctx }) => describeClass(ctx.db, headerOf(ctx.taught, ctx.lanOrigin()), ctx.user.id)),

  update: classProcedure
    .input(checked(z.object({ name: title.optional(), locked: z.boolean().optional() })))
    .mutation(({ ctx, input: { classId, name, locked } }) => updateClass(ctx, classId, { name, locked })),

  renewCode: classProcedure.mutation(async ({ ctx, input }) => {
    const code = await unusedCode(ctx.db);
    await updateClass(ctx, input.classId, { code });
    return { code };
  }),

  delete: classProcedure.mutation(({ ctx, input }) => deleteClass(ctx, input.classId)),

  addInstructor: classProcedure
    .input(checked(z.object({ email })))
    .mutation(({ ctx, input }) => addInstructor(ctx.db, input.classId, input.email)),

  removeInstructor: classProcedure
    .input(checked(z.object({ userId: id })))
    .mutation(({ ctx, input }) => removeInstructor(ctx, input.classId, input.userId)),

  removeStudent: classProcedure
    .input(checked(z.object({ studentId: id })))
    .mutation(({ ctx, input }) => removeStudent(ctx, input.classId, input.studentId)),

  gradebook: grades.query(({ ctx, input }) => loadGradebook(ctx.db, input.classId, input.lessonId)),

  gradebookCsv: grades.query(async ({ ctx, input }) => ({
    fileName: csvFileName(ctx.taught.name),
    csv: gradebookCsv(await loadGradebook(ctx.db, input.classId, input.lessonId)),
  })),
});
