// Counts of wrong guesses. A password's go by its account, not by who asks: a whole class has one address.
import { eq, lt, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { guesses } from "../db/schema/accounts.ts";
import { LIMITS, TIMING } from "../limits.ts";

export class ThrottledError extends Error {
  readonly seconds: number;

  constructor(endsAt: Date) {
    const seconds = Math.max(1, Math.ceil((endsAt.getTime() - Date.now()) / 1000));
    super(`Too many wrong tries. Try again in ${Math.ceil(seconds / 60)} min.`);
    this.seconds = seconds;
  }
}

export async function forgiveGuesses(db: Database, target: string): Promise<void> {
  await db.delete(guesses).where(eq(guesses.target, target));
}

type Guess = { isWrong: boolean; limit: number; withinMs: number };

/** Refuses a guess, right or wrong, after `limit` wrong ones. In one statement, so that many sent at once gain nothing. */
export async function countGuess(db: Database, target: string, { isWrong, limit, withinMs }: Guess): Promise<void> {
  const added = Number(isWrong);
  await db.delete(guesses).where(lt(guesses.endsAt, new Date()));
  const [counted] = await db
    .insert(guesses)
    .values({ target, count: added, endsAt: new Date(Date.now() + withinMs) })
    .onConflictDoUpdate({ target: guesses.target, set: { count: sql`${guesses.count} + ${added}` } })
    .returning();
  if (counted!.count - added >= limit) throw new ThrottledError(counted!.endsAt);
}

/** Runs `guess`, which throws if it is wrong. It counts as wrong until it proves right. */
export async function throttled<Result>(db: Database, target: string, guess: () => Promise<Result>): Promise<Result> {
  await countGuess(db, target, { isWrong: true, limit: LIMITS.guesses, withinMs: TIMING.guessingMs });
  const result = await guess();
  await forgiveGuesses(db, target);
  return result;
}
