// Chooses the broker, and loads only what that needs.
import { sql } from "drizzle-orm";
import type { Config } from "../config.ts";
import { rowsOf, type Database } from "../db/database.ts";
import { secretNamed } from "../db/secrets.ts";
import type { Log } from "../runtime/log.ts";
import { digest } from "../runtime/tokens.ts";
import { LocalPubSub, type PubSub } from "./pubsub.ts";

export type OpenPubSub = { pubsub: PubSub; close(): void };

/** Installations may share a Redis, even one that was restored from another's backup and so has its secrets. */
async function channelOf(db: Database): Promise<string> {
  const query = sql`select oid::text from pg_database where datname = current_database()`;
  const [database] = await rowsOf<{ oid: string }>(db, query);
  // The secret's name is stored, and servers of two releases must agree on the channel.
  return `stackroom:${digest(await secretNamed(db, "news")).slice(0, 16)}:${database!.oid}`;
}

export async function openPubSub(
  { DATABASE_URL: url, REDIS_URL }: Config,
  db: Database,
  log: Log,
): Promise<OpenPubSub> {
  if (!url) return { pubsub: new LocalPubSub(), close() {} };
  const { claimDatabase } = await import("../db/postgres-claim.ts");
  if (!REDIS_URL) return { pubsub: new LocalPubSub(), close: await claimDatabase({ url, isShared: false, log }) };

  const { RedisPubSub } = await import("./redis.ts");
  const pubsub = new RedisPubSub(REDIS_URL, await channelOf(db), log);
  let timesShort = 0;
  const onCount = (servers: number): void => {
    timesShort = pubsub.isConnected && pubsub.processes < servers ? timesShort + 1 : 0;
    // Once may be a server that is just reconnecting.
    if (timesShort === 2)
      log.error("Another server on this database is not heard. Check that it has the same REDIS_URL");
    if (timesShort >= 2) pubsub.reportGap();
  };
  try {
    await pubsub.tried();
    const release = await claimDatabase({ url, isShared: true, log, onCount });
    return { pubsub, close: () => (pubsub.close(), release()) };
  } catch (error) {
    pubsub.close();
    throw error;
  }
}
