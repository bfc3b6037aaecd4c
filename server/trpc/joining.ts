// The procedures of `student` by which a browser becomes a student, and stops being one.
import { z } from "zod";
import { name } from "../accounts/fields.ts";
import type { Account } from "../accounts/visitor.ts";
import { studentIn } from "../classroom/access.ts";
import { claimByName, listClaims, withdrawClaims } from "../classroom/claims.ts";
import { classByCode, type Door } from "../classroom/codes.ts";
import { personOf } from "../classroom/lesson-view.ts";
import {
  looksPersonal,
  personalCodeOf,
  renewPersonalCode,
  resume,
  studentByCode,
} from "../classroom/personal-codes.ts";
import { admit, classesAttended, enrol, joinClass, leaveClass } from "../classroom/roster.ts";
import type { Arrival } from "../classroom/views.ts";
import { checked, publicProcedure, type Context } from "./base.ts";
import { attendingProcedure, id, userOrGuest } from "./classroom-base.ts";

const code = z.string().max(100);
const withCode = publicProcedure.input(checked(z.object({ code })));
const withName = withCode.input(checked(z.object({ name })));
/** These concern only the caller, and so need no right to the class. */
const aboutClass = publicProcedure.input(checked(z.object({ classId: id })));

async function guess({ db, visitor, address }: Context, typed: string): Promise<Door> {
  return classByCode(db, typed, { address, userId: (await visitor.user())?.id });
}

/** The code that a browser has just shown to be right. Joining checks it again in the class's turn. */
const lastOpened = new WeakMap<Account, { typed: string; found: Door }>();

async function membershipIn({ db, visitor }: Context, classId: string): Promise<Pick<Arrival, "me" | "claim">> {
  const user = await visitor.user();
  // In this order, or a claim that is confirmed between the two would look refused.
  const [claim] = user ? await listClaims(db, classId, user.id) : [];
  const me = user && (await studentIn(db, classId, user.id));
  return {
    me: me ? personOf(me) : null,
    claim: claim && !me ? { student: claim.student, number: claim.number } : null,
  };
}

export const joining = {
  findClass: withCode.mutation(async ({ ctx, input }) => {
    const found = await guess(ctx, input.code);
    const student = await admit(ctx.db, found, (await ctx.visitor.user())?.id);
    await ctx.visitor.userOrGuest();
    return { name: found.name, joinedAs: student?.name ?? null };
  }),

  join: withName.mutation(async ({ ctx, input }) => {
    const found = await guess(ctx, input.code);
    if (found.locked) await admit(ctx.db, found, (await ctx.visitor.user())?.id);
    await joinClass(ctx, found, await userOrGuest(ctx), input.name);
    return { classId: found.id };
  }),

  arrive: withCode.mutation(async ({ ctx, input }): Promise<Arrival> => {
    const { found, student } = looksPersonal(input.code)
      ? await studentByCode(ctx.db, input.code)
      : { found: await guess(ctx, input.code), student: null };
    const membership = await membershipIn(ctx, found.id);
    // With a cookie from now on, a double tap on Join makes one student.
    const user = await ctx.visitor.userOrGuest();
    if (user && !student) lastOpened.set(user, { typed: input.code, found });
    return { class: { ...personOf(found), locked: found.locked }, codeOf: student && personOf(student), ...membership };
  }),

  enrol: withName.mutation(async ({ ctx, input }) => {
    const user = await ctx.visitor.user();
    const opened = user && lastOpened.get(user);
    const found = opened?.typed === input.code ? opened.found : await guess(ctx, input.code);
    return { classId: found.id, ...(await enrol(ctx, found, await userOrGuest(ctx), input.name)) };
  }),

  claim: withName.mutation(async ({ ctx, input }) => {
    const found = await guess(ctx, input.code);
    await claimByName(ctx, found.id, (await userOrGuest(ctx)).id, input.name);
    return membershipIn(ctx, found.id);
  }),

  resume: withCode.mutation(async ({ ctx, input }) => {
    const classId = (await studentByCode(ctx.db, input.code)).found.id;
    await resume(ctx, classId, (await userOrGuest(ctx)).id, input.code);
    return { classId };
  }),

  standing: aboutClass.query(({ ctx, input }) => membershipIn(ctx, input.classId)),

  withdrawClaim: aboutClass.mutation(async ({ ctx, input }) => {
    const user = await ctx.visitor.user();
    if (user) await withdrawClaims(ctx, input.classId, user.id);
  }),

  leave: aboutClass.mutation(async ({ ctx, input }) => {
    const user = await ctx.visitor.user();
    if (user) await leaveClass(ctx, input.classId, user.id);
  }),

  personalCode: attendingProcedure.mutation(async ({ ctx }) => ({
    code: await personalCodeOf(ctx.db, ctx.student.id),
    joinOrigin: ctx.lanOrigin(),
  })),

  renewPersonalCode: attendingProcedure.mutation(({ ctx }) => renewPersonalCode(ctx, ctx.student, ctx.student.userId)),

  classes: publicProcedure.query(async ({ ctx }) => {
    const user = await ctx.visitor.user();
    return user ? classesAttended(ctx.db, user.id) : [];
  }),
};
