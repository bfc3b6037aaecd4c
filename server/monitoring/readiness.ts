import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { TIMING } from "../limits.ts";

export type Readiness = { status: "ready" | "unready"; checks: Record<"database" | "redis" | "storing", boolean> };
/** A check that is named in `excluded` is reported, but does not count. */
export type CheckReadiness = (excluded: string[]) => Promise<Readiness>;
type Watched = { db: Database; isRedisConnected(): boolean; isStoring(): boolean };

/** Anyone may ask, so all who ask at one time share one query, and none piles up behind a database that hangs. */
export function watchReadiness({ db, isRedisConnected, isStoring }: Watched): CheckReadiness {
  let asking: Promise<boolean> | undefined;
  const ask = (): Promise<boolean> =>
    db
      .execute(sql`select 1`)
      .then(
        () => true,
        () => false,
      )
      .finally(() => (asking = undefined));
  return async (excluded) => {
    const database = await Promise.race([(asking ??= ask()), sleep(TIMING.readinessMs, false, { ref: false })]);
    const checks = { database, redis: isRedisConnected(), storing: isStoring() };
    const isReady = Object.entries(checks).every(([name, isWell]) => isWell || excluded.includes(name));
    return { status: isReady ? "ready" : "unready", checks };
  };
}
