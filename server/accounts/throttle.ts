// Counts of wrong guesses. A password's go by its account, not by who asks: a whole class has one address.
import { eq, sql, type SQL } from "drizzle-orm";
import { ids, rowsOf, timeOf, type Database } from "../db/database.ts";
import { guesses } from "../db/schema/accounts.ts";
import { LIMITS, TIMING } from "../limits.ts";

export class ThrottledError extends Error {
  readonly seconds: number;

  constructor(endsAt: number, message?: string) {
    const seconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
    super(message ?? `Too many wrong tries. Try again in ${Math.ceil(seconds / 60)} min.`);
    this.seconds = seconds;
  }
}

export async function forgiveGuesses(db: Database, target: string): Promise<void> {
  await db.delete(guesses).where(eq(guesses.target, target));
}

type Guess = { limit: number; withinMs: number; refusal?: string };

/** A count as JSON. `before` leaves out the guess in hand, and `endsAt` is when it is forgotten. */
export type Count = { before: number; endsAt: number };

const tallyOf = (before: SQL): SQL =>
  sql`${before} as count, json_build_object('before', ${before}, 'endsAt', extract(epoch from ends_at) * 1000) as tally`;

/** A query for a target's `count` and its `tally`, which has no row while there is none. */
export const readingCount = (target: string | null): SQL =>
  sql`select ${tallyOf(sql`count`)} from guesses where target = ${target} and ends_at >= ${timeOf(Date.now())}`;

/** A statement that counts one wrong guess if `isWrong` holds, and then returns as `readingCount` would have. */
export function counting(target: string | null, withinMs: number, isWrong: SQL): SQL {
  const now = Date.now();
  const isOver = sql`guesses.ends_at < ${timeOf(now)}`;
  return sql`insert into guesses (target, count, ends_at) select ${target}, 1, ${timeOf(now + withinMs)} where ${isWrong}
    on conflict (target) do update set count = case when ${isOver} then 1 else guesses.count + 1 end,
      ends_at = case when ${isOver} then excluded.ends_at else guesses.ends_at end
    returning ${tallyOf(sql`count - 1`)}`;
}

/** Deletes the counts that have run out, but for those in hand. It waits for nobody, so two never wait for each other. */
export const sweeping = (inHand: string[]): SQL => sql`delete from guesses where target = any(array(
  select target from guesses where ends_at < ${timeOf(Date.now())} and target <> all(${ids(inHand)}) for update skip locked))`;

/**
 * Counts a guess as wrong, and refuses it after `limit` such. In one statement, so that many sent at once gain nothing.
 * `writes` join that statement as `name as (…)`, and select from `allowed`, which has a row unless it is refused.
 */
export async function countGuess(db: Database, target: string, guess: Guess, writes?: SQL): Promise<void> {
  const { limit, withinMs, refusal } = guess;
  const [counted] = await rowsOf<{ tally: Count }>(
    db,
    sql`with counted as (${counting(target, withinMs, sql`true`)}), swept as (${sweeping([target])}),
      allowed as (select from counted where count < ${limit}) ${writes && sql`, ${writes}`}
      select tally from counted`,
  );
  const { before, endsAt } = counted!.tally;
  if (before >= limit) throw new ThrottledError(endsAt, refusal);
}

/** Runs `guess`, which throws if it is wrong. It counts as wrong until it proves right. */
export async function throttled<Result>(db: Database, target: string, guess: () => Promise<Result>): Promise<Result> {
  await countGuess(db, target, { limit: LIMITS.guesses, withinMs: TIMING.guessingMs });
  const result = await guess();
  await forgiveGuesses(db, target);
  return result;
}
