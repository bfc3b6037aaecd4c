// Applies the migrations in drizzle/, and keeps Drizzle's own record of them. Drizzle's migrator can neither stop at a
// version nor join a transaction, and a restore needs both.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { readMigrationFiles, type MigrationMeta } from "drizzle-orm/migrator";
import { ROOT } from "../runtime/paths.ts";
import { StartError } from "../runtime/start-error.ts";
import { rowsOf, type Database } from "./database.ts";

const FOLDER = join(ROOT, "drizzle");
/** Any number would do, as long as every release uses the same. */
const LOCK = 0x57ac4;

const migrations = (): MigrationMeta[] => readMigrationFiles({ migrationsFolder: FOLDER });

/** Every version of the schema, oldest first. A version is the time at which its migration was written. */
export const knownVersions = (): number[] => migrations().map(({ folderMillis }) => folderMillis);

/** The tables of a known version, from the snapshot of the schema that drizzle-kit writes with each migration. */
export function tablesAt(version: number): string[] {
  const number = String(knownVersions().indexOf(version)).padStart(4, "0");
  const snapshot = readFileSync(join(FOLDER, "meta", `${number}_snapshot.json`), "utf8");
  return Object.values<{ name: string }>(JSON.parse(snapshot).tables).map(({ name }) => name);
}

/** 0 for a database that has never been migrated. */
export async function versionOf(db: Database): Promise<number> {
  const [record] = await rowsOf<{ name: string | null }>(
    db,
    sql`select to_regclass('drizzle.__drizzle_migrations')::text as name`,
  );
  if (!record!.name) return 0;
  const [last] = await rowsOf<{ version: string | null }>(
    db,
    sql`select max(created_at)::text as version from drizzle.__drizzle_migrations`,
  );
  return Number(last!.version);
}

/** Makes every other process that would change the schema wait until this transaction ends. */
export async function lockSchema(tx: Database): Promise<void> {
  await tx.execute(sql.raw(`select pg_advisory_xact_lock(${LOCK})`));
}

/** Brings the schema up to `target`, within the caller's transaction. It refuses one from a newer release. */
export async function migrate(tx: Database, target = Infinity): Promise<void> {
  await lockSchema(tx);
  const version = await versionOf(tx);
  if (version > knownVersions().at(-1)!) {
    throw new StartError(
      "A newer Stackroom has used this database, and this release could damage it. Run that release or a later one, or restore a backup from before the upgrade. Nothing was changed.",
    );
  }
  if (version === 0) {
    await tx.execute(sql`create schema if not exists drizzle`);
    await tx.execute(sql`
      create table if not exists drizzle.__drizzle_migrations
      (id serial primary key, hash text not null, created_at bigint)`);
  }
  for (const { sql: statements, hash, folderMillis } of migrations()) {
    if (folderMillis <= version || folderMillis > target) continue;
    for (const statement of statements) await tx.execute(sql.raw(statement));
    await tx.execute(
      sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`,
    );
  }
}

/** Takes the schema back from a known version to nothing. Tables that are not ours stay. */
export async function dropSchema(tx: Database, version: number): Promise<void> {
  const tables = tablesAt(version).map((name) => sql.identifier(name));
  await tx.execute(sql`drop table ${sql.join(tables, sql`, `)}, drizzle.__drizzle_migrations`);
}
