// Chooses how news travels, and loads only what that needs.
import { sql } from "drizzle-orm";
import { digest } from "../accounts/digest.ts";
import type { Config } from "../config.ts";
import { rowsOf, type Database } from "../db/database.ts";
import { secretNamed } from "../db/secrets.ts";
import type { Log } from "../runtime/log.ts";
import { LocalNews, type News } from "./news.ts";

export type OpenNews = { news: News; close(): void };

/** Installations may share a Redis, even one that was restored from another's backup and so has its secrets. */
async function channelOf(db: Database): Promise<string> {
  const query = sql`select oid::text from pg_database where datname = current_database()`;
  const [database] = await rowsOf<{ oid: string }>(db, query);
  return `stackroom:${digest(await secretNamed(db, "news")).slice(0, 16)}:${database!.oid}`;
}

export async function openNews({ DATABASE_URL: url, REDIS_URL }: Config, db: Database, log: Log): Promise<OpenNews> {
  if (!url) return { news: new LocalNews(), close() {} };
  const { claimDatabase } = await import("../db/postgres-claim.ts");
  if (!REDIS_URL) return { news: new LocalNews(), close: await claimDatabase({ url, isShared: false, log }) };

  const { RedisNews } = await import("./news-redis.ts");
  const news = new RedisNews(REDIS_URL, await channelOf(db), log);
  let doubts = 0;
  const onCount = (servers: number): void => {
    doubts = news.isConnected && news.processes < servers ? doubts + 1 : 0;
    // Once may be a server that is just reconnecting.
    if (doubts === 2) log.error("Another server on this database is not heard. Check that it has the same REDIS_URL");
    if (doubts >= 2) news.reportGap();
  };
  try {
    await news.tried();
    const release = await claimDatabase({ url, isShared: true, log, onCount });
    return { news, close: () => (news.close(), release()) };
  } catch (error) {
    news.close();
    throw error;
  }
}
