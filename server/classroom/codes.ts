// Join codes. They are short enough to guess, so wrong ones are counted: tightly for a browser, and generously for an
// address, which may be a whole lecture hall. A guess pays off by the number of classes that it could open. So an address
// that has sent many wrong codes is not shut out, but narrowed to the few classes that are meeting. A link's code is too
// long to guess, and is never refused.
import { createHmac } from "node:crypto";
import { InputError } from "@stackroom/automata";
import { eq, sql } from "drizzle-orm";
import { digest } from "../runtime/tokens.ts";
import { counting, readingCount, sweeping, ThrottledError, type Count } from "../accounts/throttle.ts";
import { rowsOf, timeOf, type Database } from "../db/database.ts";
import { guesses } from "../db/schema/accounts.ts";
import { classes } from "../db/schema/classroom.ts";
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

/** What joining needs of a class. */
export type Door = Pick<Class, "id" | "name" | "code" | "locked">;

async function classByLink(db: Database, linked: string): Promise<Class> {
  const code = linked.slice(0, LENGTH);
  const isSigned = digest(linked) === digest(code + (await keyOf(db, code)));
  const [found] = isSigned ? await db.select().from(classes).where(eq(classes.code, code)) : [];
  if (!found) throw new InputError("This link opens no class. Ask for a new one, or type the class code.");
  return found;
}

/**
 * One statement looks the code up and counts it, so that many sent at once gain nothing, and a right code that is out of
 * reach takes the same steps as a wrong one. A browser that is past its own limit adds nothing to its network's count.
 */
async function classByGuess(db: Database, code: string, { address, userId }: Guesser): Promise<Door> {
  const [network, browser] = [`code from ${digest(address)}`, userId ? `code by ${userId}` : null];
  const { guessingMs, meetingMs, wrongCodesByAddress, wrongCodesByBrowser, wrongCodesInFlood } = CLASSROOM;
  const isWrong = sql`(select is_wrong from guess)`;
  type Row = { found: (Door & { isMeeting: boolean }) | null; own: Count | null; shared: Count | null };
  const [row] = await rowsOf<Row>(
    db,
    sql`with found as materialized (
        select id, name, code, locked, created_at > ${timeOf(Date.now() - meetingMs)}
          or exists(select from lessons where class_id = classes.id and status = 'live')
          or exists(select from guesses where target = ${SHOWN} || classes.id and ends_at > ${timeOf(Date.now())}) as "isMeeting"
        from classes where code = ${code}
      ), own as (${readingCount(browser)}), shared as (${readingCount(network)}), guess as materialized (
        select not exists(
          select from found where "isMeeting" or not exists(select from shared where count >= ${wrongCodesByAddress})
        ) as is_wrong
      ), own_now as (${counting(browser, guessingMs, sql`${isWrong} and ${userId !== undefined}`)}),
      shared_now as (${counting(network, guessingMs, sql`${isWrong} and not exists(select from own_now where count >= ${wrongCodesByBrowser})`)}),
      swept as (${sweeping([network, browser ?? network])})
      select (select to_json(found) from found) as found,
        coalesce((select tally from own_now), (select tally from own)) as own,
        coalesce((select tally from shared_now), (select tally from shared)) as shared`,
  );
  const { found, own, shared } = row!;
  if (own && own.before >= wrongCodesByBrowser) throw new ThrottledError(own.endsAt);
  if (shared && shared.before >= wrongCodesInFlood) throw new ThrottledError(shared.endsAt, SHUT_OUT);
  if (shared && shared.before >= wrongCodesByAddress && !found?.isMeeting)
    throw new ThrottledError(shared.endsAt, NARROWED);
  if (!found) throw wrongCode();
  return found;
}

export function classByCode(db: Database, typed: string, guesser: Guesser): Promise<Door> {
  const code = bare(typed);
  return code.length === LENGTH + KEY_LENGTH ? classByLink(db, code) : classByGuess(db, code, guesser);
}
