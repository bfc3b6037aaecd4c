import type { SQL } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { LIMITS, TIMING } from "../limits.ts";
import { countGuess, ThrottledError } from "./throttle.ts";

/** Call it before making one. The count is in the database, so all processes share it. `writes` are as for `countGuess`. */
export async function countCreation(
  db: Database,
  kind: "workspaces" | "people",
  address: string,
  writes?: SQL,
): Promise<void> {
  const limit = LIMITS.creationsByAddress;
  try {
    await countGuess(db, `new ${kind} ${address}`, { limit, withinMs: TIMING.creatingMs }, writes);
  } catch (error) {
    if (error instanceof ThrottledError) {
      const what = `${limit.toLocaleString("en-US")} new ${kind === "people" ? "guests and accounts" : kind}`;
      error.message = `Your network is past the limit of ${what}. Try again in ${Math.ceil(error.seconds / 60)} min.`;
    }
    throw error;
  }
}
