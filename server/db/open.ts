// Chooses the driver, and loads only that one.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../config.ts";
import { TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { DATABASE_THREAD_FILE } from "../runtime/paths.ts";
import { StartError } from "../runtime/start-error.ts";
import type { OpenDatabase } from "./database.ts";
import { migrate } from "./migrations.ts";

export type DatabaseConfig = Pick<Config, "DATABASE_URL" | "DATA_DIR">;

/** For commands that would otherwise take a mistyped folder for a new installation. */
export function requireDatabase({ DATABASE_URL, DATA_DIR }: DatabaseConfig): void {
  if (DATABASE_URL || existsSync(join(DATA_DIR, "postgres"))) return;
  throw new StartError(`${DATA_DIR} has no database. Set DATA_DIR or DATABASE_URL as the server has it.`);
}

/** The server at `DATABASE_URL`, or else the database in `DATA_DIR`. It is migrated unless it is wanted `asItIs`. */
export async function openDatabase(config: DatabaseConfig, log: Log, { asItIs = false } = {}): Promise<OpenDatabase> {
  const database = config.DATABASE_URL
    ? await (await import("./postgres.ts")).openPostgres(config.DATABASE_URL, log)
    : await (await import("./embedded.ts")).openEmbedded(config.DATA_DIR, log);
  return asItIs ? database : migrated(database);
}

async function migrated(database: OpenDatabase): Promise<OpenDatabase> {
  try {
    await database.db.transaction((tx) => migrate(tx));
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** As `openDatabase`, but no query holds up this thread, or after the migrations waits for a database server for ever. */
export async function openForServing(config: DatabaseConfig, log: Log): Promise<OpenDatabase> {
  if (!config.DATABASE_URL) {
    const { openEmbedded } = await import("./embedded.ts");
    return migrated(await openEmbedded(config.DATA_DIR, log, TIMING, DATABASE_THREAD_FILE));
  }
  await (await openDatabase(config, log)).close();
  return (await import("./postgres.ts")).openPostgres(config.DATABASE_URL, log, TIMING.queryMs);
}
