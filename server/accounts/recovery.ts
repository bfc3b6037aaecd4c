// The way back from a forgotten password, with no mail server: a code that its owner keeps.
import { randomInt } from "node:crypto";
import { InputError } from "@stackroom/automata";
import { and, eq, inArray } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { logins, recoveryCodes, sessions, users } from "../db/schema/accounts.ts";
import { digest } from "../runtime/tokens.ts";

/** 32 characters, without the I, O, 0 and 1 that are mistaken for each other. */
const ALPHABET = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

export const PASSWORD_LOGIN = eq(logins.providerId, "credential");

const hashOf = (code: string): string => digest(code.toUpperCase().replace(/[\s-]/g, ""));

/** Makes a code of 100 random bits, too many to guess, and ends the one before. */
export async function renewRecoveryCode(db: Database, userId: string): Promise<string> {
  const group = (): string => Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
  const code = Array.from({ length: 4 }, group).join("-");
  const hash = hashOf(code);
  await db
    .insert(recoveryCodes)
    .values({ userId, hash })
    .onConflictDoUpdate({ target: recoveryCodes.userId, set: { hash } });
  return code;
}

export async function spendRecoveryCode(db: Database, email: string, code: string): Promise<void> {
  const owner = db.select({ id: users.id }).from(users).where(eq(users.email, email));
  const spent = await db
    .delete(recoveryCodes)
    .where(and(inArray(recoveryCodes.userId, owner), eq(recoveryCodes.hash, hashOf(code))))
    .returning();
  if (spent.length === 0) throw new InputError("The email address or the recovery code is wrong.");
}

/** Gives an account another password, ends all its sessions, and returns its user's id. */
export async function replacePassword(db: Database, email: string, passwordHash: string): Promise<string> {
  const owner = db.select({ id: users.id }).from(users).where(eq(users.email, email));
  const [login] = await db
    .update(logins)
    .set({ password: passwordHash })
    .where(and(inArray(logins.userId, owner), PASSWORD_LOGIN))
    .returning();
  if (!login) throw new InputError(`No account with a password has the address ${email}.`);
  await db.delete(sessions).where(eq(sessions.userId, login.userId));
  return login.userId;
}
