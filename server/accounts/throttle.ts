// Guesses are counted by what is guessed at, never by who asks: a whole class has one address.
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

/** Runs `guess`, which throws if it is wrong. It is counted beforehand, so that many sent at once gain nothing. */
export async function throttled<Result>(db: Database, target: string, guess: () => Promise<Result>): Promise<Result> {
  await db.delete(guesses).where(lt(guesses.endsAt, new Date()));
  const [counted] = await db
    .insert(guesses)
    .values({ target, count: 1, endsAt: new Date(Date.now() + TIMING.guessingMs) })
    .onConflictDoUpdate({ target: guesses.target, set: { count: sql`${guesses.count} + 1` } })
    .returning();
  if (counted!.count > LIMITS.guesses) throw new ThrottledError(counted!.endsAt);
  const result = await guess();
  await forgiveGuesses(db, target);
  return result;
}
