import { InputError } from "@stackroom/automata";
import { TRPCError } from "@trpc/server";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { isReserved, PROVIDER, userByAddress } from "../accounts/addresses.ts";
import { email, name, newPassword, password } from "../accounts/fields.ts";
import { accountPath, ownPath } from "../accounts/next.ts";
import { passwords } from "../accounts/passwords.ts";
import { PASSWORD_LOGIN, renewRecoveryCode, replacePassword, spendRecoveryCode } from "../accounts/recovery.ts";
import { spendResetLink } from "../accounts/reset-links.ts";
import { forgiveGuesses, throttled } from "../accounts/throttle.ts";
import { twinOf } from "../accounts/twin.ts";
import { ADDRESS_TAKEN, WRONG_PASSWORD } from "../accounts/visitor.ts";
import type { Database } from "../db/database.ts";
import { outageOf } from "../db/outage.ts";
import { logins, users } from "../db/schema/accounts.ts";
import { describeDeletion } from "../personal-data/belongings.ts";
import { deleteAccount } from "../personal-data/delete-account.ts";
import { exportAccount } from "../personal-data/export-account.ts";
import { combine } from "../personal-data/inherit.ts";
import { digest } from "../runtime/tokens.ts";
import { checked, publicProcedure, router, userProcedure, type Context } from "./base.ts";

type Login = { email: string; password: string };
type Recovered = { recoveryCode: string };

const secret = z.string().max(100);
const passwordOf = (email: string): string => `password ${digest(email)}`;

async function signIn({ db, visitor }: Context, body: Login): Promise<void> {
  await throttled(db, passwordOf(body.email), () =>
    visitor.signIn((api, options) => api.signInEmail({ ...options, body })),
  );
}

/** Sets the password of the account whose address `prove` gives, and signs in to it here and out everywhere else. */
async function resetPassword(
  ctx: Context,
  password: string,
  prove: (tx: Database) => Promise<string>,
): Promise<Recovered> {
  // Refused only at the sign-in below, it would have spent the recovery code without showing the next.
  ctx.visitor.refuseOtherSites();
  const hash = await passwords.hash(password);
  const { email, userId, recoveryCode } = await ctx.db.transaction(async (tx) => {
    const email = await prove(tx);
    const userId = await replacePassword(tx, email, hash);
    await forgiveGuesses(tx, passwordOf(email));
    return { email, userId, recoveryCode: await renewRecoveryCode(tx, userId) };
  });
  await ctx.sync.recheck({ userId });
  await signIn(ctx, { email, password });
  return { recoveryCode };
}

const hasPassword = async (db: Database, userId: string): Promise<boolean> =>
  (await db.$count(logins, and(eq(logins.userId, userId), PASSWORD_LOGIN))) > 0;

/** Asks for the password again, since a computer left signed in must not give the account away. */
async function confirm({ db, visitor }: Context, { email, password }: Login): Promise<void> {
  await throttled(db, passwordOf(email), () =>
    visitor.call((api, options) => api.verifyPassword({ ...options, body: { password } })),
  );
}

const confirmedProcedure = userProcedure.input(checked(z.object({ password }))).use(async ({ ctx, input, next }) => {
  const { email } = ctx.user;
  if (!email) throw new InputError("A guest has no password. Create an account first.");
  await confirm(ctx, { email, password: input.password });
  return next({ ctx: { email } });
});

export const accountRouter = router({
  me: publicProcedure.query(async ({ ctx: { db, visitor } }) => {
    const user = await visitor.user();
    const { providerName: provider, canSignUp } = visitor.auth;
    const offers = { provider, canSignUp, canCreate: await visitor.canCreate() };
    if (!user) return { user, ...offers };
    // This can wait if the disk is full.
    await visitor.renew().catch((error) => outageOf(error) ?? Promise.reject(error));
    if (!user.email) return { user: { ...user, hasPassword: false, hasTwin: false }, ...offers };
    const hasTwin = !!(await twinOf(db, user));
    return { user: { ...user, hasPassword: await hasPassword(db, user.id), hasTwin }, ...offers };
  }),

  signUp: publicProcedure
    .input(checked(z.object({ name, email, password: newPassword })))
    .mutation(async ({ ctx, input: body }): Promise<Recovered> => {
      if (!ctx.visitor.auth.canSignUp)
        throw new TRPCError({ code: "FORBIDDEN", message: "Sign-up is closed on this server." });
      if (isReserved(body.email)) throw new InputError("No email address ends in .invalid. Give your own.");
      if (await userByAddress(ctx.db, body.email)) throw new InputError(ADDRESS_TAKEN);
      await ctx.visitor.auth.countNewcomer(ctx.address);
      const { user } = await ctx.visitor.signIn((api, options) => api.signUpEmail({ ...options, body }));
      return { recoveryCode: await renewRecoveryCode(ctx.db, user.id) };
    }),

  signIn: publicProcedure
    .input(checked(z.object({ email, password })))
    .mutation(({ ctx, input }) => signIn(ctx, input)),

  signInWithProvider: publicProcedure.input(checked(z.object({ next: ownPath }))).mutation(async ({ ctx, input }) => {
    const page = accountPath(input.next);
    const body = { provider: PROVIDER, callbackURL: input.next, errorCallbackURL: page, disableRedirect: true };
    const { api } = await ctx.visitor.auth.withProvider();
    const { url } = await ctx.visitor.call((_, options) => api.signInSocial({ ...options, body }));
    return { url: url! };
  }),

  combine: userProcedure.input(checked(z.object({ password }))).mutation(async ({ ctx, input: { password } }) => {
    const twin = await twinOf(ctx.db, ctx.user);
    if (!twin) throw new InputError("No other account has your address.");
    await throttled(ctx.db, passwordOf(ctx.user.email!), async () => {
      const hash = twin.passwordHash;
      if (!hash || !(await passwords.verify({ hash, password }))) throw new InputError(WRONG_PASSWORD);
    });
    await combine(ctx, ctx.user.id, twin);
    ctx.visitor.auth.sessions.forget(ctx.user.id);
  }),

  signOut: publicProcedure.mutation(async ({ ctx }) => {
    const user = await ctx.visitor.user();
    if (!user) return;
    await ctx.visitor.call((api, options) => api.signOut(options));
    await ctx.sync.recheck({ userId: user.id });
  }),

  rename: userProcedure.input(checked(z.object({ name }))).mutation(async ({ ctx: { db, sync, user }, input }) => {
    await db.update(users).set(input).where(eq(users.id, user.id));
    sync.replaceUser(user.id, { ...user, ...input });
  }),

  renewRecoveryCode: confirmedProcedure.mutation(async ({ ctx }): Promise<Recovered> => ({
    recoveryCode: await renewRecoveryCode(ctx.db, ctx.user.id),
  })),

  changePassword: confirmedProcedure
    .input(checked(z.object({ newPassword })))
    .mutation(({ ctx, input }) => resetPassword(ctx, input.newPassword, async () => ctx.email)),

  export: userProcedure.mutation(({ ctx, signal }) => exportAccount(ctx, ctx.user.id, signal)),

  deletion: userProcedure.query(({ ctx }) => describeDeletion(ctx.db, ctx.user.id)),

  delete: userProcedure
    .input(checked(z.object({ password: password.optional() }).prefault({})))
    .mutation(async ({ ctx, input }) => {
      const { id, email } = ctx.user;
      if (email && (await hasPassword(ctx.db, id))) {
        if (!input.password) throw new InputError("Give your password to delete your account.");
        await confirm(ctx, { email, password: input.password });
      }
      await deleteAccount(ctx, id);
      // The guests of their classes may have gone too.
      ctx.visitor.auth.sessions.forget();
    }),

  recover: publicProcedure
    .input(checked(z.object({ email, code: secret, newPassword })))
    .mutation(({ ctx, input: { email, code, newPassword } }) =>
      resetPassword(ctx, newPassword, (tx) => spendRecoveryCode(tx, email, code).then(() => email)),
    ),

  reset: publicProcedure
    .input(checked(z.object({ token: secret, newPassword })))
    .mutation(({ ctx, input }) =>
      resetPassword(ctx, input.newPassword, (tx) => spendResetLink(tx, ctx.dataDir, input.token)),
    ),
});
