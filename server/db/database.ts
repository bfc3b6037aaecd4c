import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";

/** What services query, whichever driver is behind it. Inside a transaction use only its handle, or PGlite hangs. */
export type Database = PgDatabase<PgQueryResultHKT>;

export type OpenDatabase = { db: Database; close(): Promise<void> };
