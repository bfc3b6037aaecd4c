// Runs before each file of the API's tests, to put their servers on PostgreSQL and Redis.
import { afterAll, expect, inject } from "vitest";
import { newDatabase, query } from "../support/postgres.ts";
import { CHEAP_HASHES, giveServers } from "../support/server-process.ts";

/** A server that restarts on its folder finds its database again. */
const databases = new Map<string, string>();

giveServers(async (dataDir) => {
  if (!databases.has(dataDir)) databases.set(dataDir, await newDatabase(inject("postgresUrl")));
  // The same tests hash passwords in full on the embedded database.
  return { DATABASE_URL: databases.get(dataDir)!, REDIS_URL: inject("redisUrl"), ...CHEAP_HASHES };
});

afterAll(async () => {
  // Or these tests would pass on the embedded database, and say nothing new.
  const [first] = databases.values();
  if (first) expect(await query(first, "select name from secrets")).toContainEqual({ name: "news" });
});
