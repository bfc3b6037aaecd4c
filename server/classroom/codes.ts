// Join codes. They are short enough to guess, so wrong ones are counted: generously for an address, which may be a
// whole lecture hall, and tightly for a browser, so that one student's tries do not use up the hall's.
import { randomInt } from "node:crypto";
import { InputError } from "@stackroom/automata";
import { eq } from "drizzle-orm";
import { digest } from "../accounts/digest.ts";
import { countGuess } from "../accounts/throttle.ts";
import type { Database } from "../db/database.ts";
import { classes } from "../db/schema/classroom.ts";
import { CLASSROOM } from "./limits.ts";

/** Without 0, O, 1, I and L, which are mistaken for each other. */
const ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";
const LENGTH = 6;

export type Class = typeof classes.$inferSelect;
export type Guesser = { address: string; userId: string | undefined };

export async function unusedCode(db: Database): Promise<string> {
  for (;;) {
    const code = Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
    if ((await db.$count(classes, eq(classes.code, code))) === 0) return code;
  }
}

/** Past a limit, a right code and a wrong one take the same steps and get the same refusal. */
export async function classByCode(db: Database, typed: string, { address, userId }: Guesser): Promise<Class> {
  const code = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "");
  const [found] = await db.select().from(classes).where(eq(classes.code, code));
  const guess = { isWrong: !found, withinMs: CLASSROOM.guessingMs };
  if (userId) await countGuess(db, `code by ${userId}`, { ...guess, limit: CLASSROOM.wrongCodesByBrowser });
  await countGuess(db, `code from ${digest(address)}`, { ...guess, limit: CLASSROOM.wrongCodesByAddress });
  if (!found) throw new InputError("No class has this code. Check it and try again.");
  return found;
}
