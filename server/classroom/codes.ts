// Join codes. They are short enough to guess, so wrong ones are counted: tightly for a browser, and generously for an
// address, which may be a whole lecture hall. A guess pays off by the number of classes that it could open. So an address
// that has sent many wrong codes is not shut out, but narrowed to the few classes that are meeting. A link's code is too
// long to guess, and is never refused.
import { createHmac } from "node:crypto";
import { InputError } from "@stackroom/automata";
import { and, eq, exists, gt, or, sql, type SQL } from "drizzle-orm";
import { digest } from "../runtime/tokens.ts";
import { countGuess, guessesAt, ThrottledError } from "../accounts/throttle.ts";
import type { Database } from "../db/database.ts";
import { guesses } from "../db/schema/accounts.ts";
import { classes, lessons } from "../db/schema/classroom.ts";
import { secretNamed } from "../db/secrets.ts";
import { bare, randomCode, spell } from "./code-text.ts";
import { CLASSROOM } from "./limits.ts";

const LENGTH = 6;
/** Of the key that follows the code in a link. Together they are longer than anything taken for a personal code. */
const KEY_LENGTH = 10;
const SHOWN = "code shown ";

const WRONG = "No class has this code. Check it and try again.";
const NARROWED =
  "No class that is meeting now has this code, and many wrong codes have come from your network. " +
  "Check the code, or use the class's link or QR code.";
const SHUT_OUT = "Too many wrong codes have come from your network. Use the class's link or QR code, which still work.";

export type Class = typeof classes.$inferSelect;
export type Guesser = { address: string; userId: string | undefined };

export const wrongCode = (): InputError => new InputError(WRONG);

export async function unusedCode(db: Database): Promise<string> {
  for (;;) {
    const code = randomCode(LENGTH);
    if ((await db.$count(classes, eq(classes.code, code))) === 0) return code;
  }
}

async function keyOf(db: Database, code: string): Promise<string> {
  const hash = createHmac("sha256", await secretNamed(db, "join links")).update(code);
  return spell(hash.digest().subarray(0, KEY_LENGTH));
}

/** Notes that an instructor has the code on screen, and gives the long one for its link. */
export async function showCode(db: Database, { id, code }: Class): Promise<string> {
  const endsAt = new Date(Date.now() + CLASSROOM.meetingMs);
  await db
    .insert(guesses)
    .values({ target: SHOWN + id, count: 0, endsAt })
    .onConflictDoUpdate({ target: guesses.target, set: { endsAt } });
  return `${code}-${await keyOf(db, code)}`;
}

function isMeeting(db: Database): SQL<boolean> {
  const live = and(eq(lessons.classId, classes.id), eq(lessons.status, "live"));
  const shown = and(eq(guesses.target, sql`${SHOWN} || ${classes.id}`), gt(guesses.endsAt, new Date()));
  return or(
    gt(classes.createdAt, new Date(Date.now() - CLASSROOM.meetingMs)),
    exists(db.select().from(lessons).where(live)),
    exists(db.select().from(guesses).where(shown)),
  )!.mapWith(Boolean);
}

async function classByLink(db: Database, linked: string): Promise<Class> {
  const code = linked.slice(0, LENGTH);
  const isSigned = digest(linked) === digest(code + (await keyOf(db, code)));
  const [found] = isSigned ? await db.select().from(classes).where(eq(classes.code, code)) : [];
  if (!found) throw new InputError("This link opens no class. Ask for a new one, or type the class code.");
  return found;
}

/** A right code that is out of reach takes the same steps as a wrong one, and gets the same refusal. */
async function classByGuess(db: Database, code: string, { address, userId }: Guesser): Promise<Class> {
  const network = `code from ${digest(address)}`;
  const wasNarrowed = (await guessesAt(db, network)) >= CLASSROOM.wrongCodesByAddress;
  const [row] = await db
    .select({ found: classes, isMeeting: isMeeting(db) })
    .from(classes)
    .where(eq(classes.code, code));
  const guess = { isWrong: !row || (wasNarrowed && !row.isMeeting), withinMs: CLASSROOM.guessingMs };
  if (userId) await countGuess(db, `code by ${userId}`, { ...guess, limit: CLASSROOM.wrongCodesByBrowser });
  const limit = CLASSROOM.wrongCodesInFlood;
  const { before, endsAt } = await countGuess(db, network, { ...guess, limit, refusal: SHUT_OUT });
  // By this count and not the first, so that many sent at once gain nothing.
  if (before >= CLASSROOM.wrongCodesByAddress && !row?.isMeeting) throw new ThrottledError(endsAt, NARROWED);
  if (!row) throw wrongCode();
  return row.found;
}

export function classByCode(db: Database, typed: string, guesser: Guesser): Promise<Class> {
  const code = bare(typed);
  return code.length === LENGTH + KEY_LENGTH ? classByLink(db, code) : classByGuess(db, code, guesser);
}
