import { sql, type Column, type SQL } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";
import type { Usage } from "./usage.ts";

/** What services query, whichever driver is behind it. Inside a transaction use only its handle, or PGlite hangs. */
export type Database = PgDatabase<PgQueryResultHKT>;

export type OpenDatabase = {
  db: Database;
  usage: Usage;
  close(): Promise<void>;
  /** Whether it has stopped inside this process, and has failed to start again. */
  isBroken?: () => boolean;
};

/** As `inArray`, but with one parameter however long the list is. */
export const among = (column: Column, values: (string | number)[]): SQL => sql`${column} = any(${sql.param(values)})`;

/** A list of ids as one parameter, for plain SQL. */
export const ids = (values: (string | null)[]): SQL => sql`${sql.param(values)}::text[]`;

/** Milliseconds since 1970, for plain SQL. */
export const timeOf = (at: number): SQL => sql`to_timestamp(${at}::float8 / 1000)`;

/** The rows of a query in plain SQL. Both drivers give them under this name, but Drizzle's shared type does not say so. */
export async function rowsOf<Row>(db: Database, query: SQL): Promise<Row[]> {
  return ((await db.execute(query)) as { rows: Row[] }).rows;
}

/** For a query that a hall asks at once: Drizzle takes longer to build one than the database does to answer it. */
export function builtOnce<Prepared>(
  build: (db: Database) => { prepare(name: string): Prepared },
): (db: Database) => Prepared {
  const built = new WeakMap<Database, Prepared>();
  // Without a name, which PgBouncer could not carry from one connection to the next.
  return (db) => built.get(db) ?? built.set(db, build(db).prepare("")).get(db)!;
}
