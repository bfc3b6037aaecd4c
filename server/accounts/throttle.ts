// Counts of wrong guesses. A password's go by its account, not by who asks: a whole class has one address.
import { and, eq, gte, lt, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { guesses } from "../db/schema/accounts.ts";
import { LIMITS, TIMING } from "../limits.ts";

export class ThrottledError extends Error {
  readonly seconds: number;

  constructor(endsAt: Date, message?: string) {
    const seconds = Math.max(1, Math.ceil((endsAt.getTime() - Date.now()) / 1000));
    super(message ?? `Too many wrong tries. Try again in ${Math.ceil(seconds / 60)} min.`);
    this.seconds = seconds;
  }
}

export async function forgiveGuesses(db: Database, target: string): Promise<void> {
  await db.delete(guesses).where(eq(guesses.target, target));
}

export async function guessesAt(db: Database, target: string): Promise<number> {
  const [counted] = await db
    .select()
    .from(guesses)
    .where(and(eq(guesses.target, target), gte(guesses.endsAt, new Date())));
  return counted?.count ?? 0;
}

type Guess = { isWrong: boolean; limit: number; withinMs: number; refusal?: string };
/** The wrong guesses before this one, and when they are forgotten. */
type Count = { before: number; endsAt: Date };

/** Refuses a guess, right or wrong, after `limit` wrong ones. In one statement, so that many sent at once gain nothing. */
export async function countGuess(db: Database, target: string, guess: Guess): Promise<Count> {
  const { isWrong, limit, withinMs, refusal } = guess;
  const added = Number(isWrong);
  await db.delete(guesses).where(lt(guesses.endsAt, new Date()));
  const [counted] = await db
    .insert(guesses)
    .values({ target, count: added, endsAt: new Date(Date.now() + withinMs) })
    .onConflictDoUpdate({ target: guesses.target, set: { count: sql`${guesses.count} + ${added}` } })
    .returning();
  const [before, { endsAt }] = [counted!.count - added, counted!];
  if (before >= limit) throw new ThrottledError(endsAt, refusal);
  return { before, endsAt };
}

/** Runs `guess`, which throws if it is wrong. It counts as wrong until it proves right. */
export async function throttled<Result>(db: Database, target: string, guess: () => Promise<Result>): Promise<Result> {
  await countGuess(db, target, { isWrong: true, limit: LIMITS.guesses, withinMs: TIMING.guessingMs });
  const result = await guess();
  await forgiveGuesses(db, target);
  return result;
}
