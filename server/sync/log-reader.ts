import { eq, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaceUpdates } from "../db/schema/workspaces.ts";

/** An id alone would not do, since compaction puts other content under an old id. `xmin` names the writing commit. */
const VERSION = sql<string>`${workspaceUpdates.id} || ':' || xmin::text`;

/**
 * Reads a workspace's log again and again, and each row once. It remembers rows and not the highest id, because a
 * row with a lower id may commit later.
 */
export class LogReader {
  readonly #db: Database;
  readonly #id: string;
  #seen = "";

  constructor(db: Database, workspaceId: string) {
    this.#db = db;
    this.#id = workspaceId;
  }

  async unread(): Promise<Uint8Array[]> {
    const { id, data, workspaceId } = workspaceUpdates;
    const isNew = sql`${VERSION} not in (select unnest(string_to_array(${this.#seen}, ',')))`;
    const rows = await this.#db
      .select({ version: VERSION, data: sql<Uint8Array | null>`case when ${isNew} then ${data} end`.mapWith(data) })
      .from(workspaceUpdates)
      .where(eq(workspaceId, this.#id))
      .orderBy(id);
    this.#seen = rows.map((row) => row.version).join();
    return rows.flatMap((row) => (row.data ? [row.data] : []));
  }
}
