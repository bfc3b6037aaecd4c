// The update log's queries.
import { DrizzleQueryError, eq, sql, type SQL } from "drizzle-orm";
import * as Y from "yjs";
import { among, type Database } from "../db/database.ts";
import { workspaces, workspaceUpdates } from "../db/schema/workspaces.ts";
import { LIMITS } from "../limits.ts";
import { Slices } from "../runtime/slices.ts";
import { integrateStored } from "./integrate.ts";

export type StoredUpdate = { workspaceId: string; data: Uint8Array };

const FOREIGN_KEY_VIOLATION = "23503";

const rowsOf = (db: Database, workspaceId: string) =>
  db
    .select({ id: workspaceUpdates.id, data: workspaceUpdates.data, createdAt: workspaceUpdates.createdAt })
    .from(workspaceUpdates)
    .where(eq(workspaceUpdates.workspaceId, workspaceId))
    .orderBy(workspaceUpdates.id);

export async function loadUpdates(db: Database, workspaceId: string): Promise<Uint8Array[]> {
  return (await rowsOf(db, workspaceId)).map((row) => row.data);
}

/** Four parameters however many rows there are, since building and planning a list of values costs more than storing it. */
function insertionOf(updates: StoredUpdate[]): SQL {
  const ids = updates.map(({ workspaceId }) => workspaceId);
  const lengths = updates.map(({ data }) => data.length);
  let next = 1;
  const starts = lengths.map((length) => (next += length) - length);
  const all = Buffer.concat(updates.map(({ data }) => data));
  return sql`insert into ${workspaceUpdates} (workspace_id, data)
    select id, substring(${all}::bytea from start for length)
    from unnest(${sql.param(ids)}::text[], ${sql.param(starts)}::int[], ${sql.param(lengths)}::int[]) fresh(id, start, length)`;
}

/** One statement, and so one commit. Updates of a deleted workspace are dropped, or they would hold up the rest for ever. */
export async function appendUpdates(db: Database, updates: StoredUpdate[]): Promise<void> {
  if (updates.length === 0) return;
  try {
    await db.execute(insertionOf(updates));
  } catch (error) {
    const cause = error instanceof DrizzleQueryError ? (error.cause as NodeJS.ErrnoException) : undefined;
    if (cause?.code !== FOREIGN_KEY_VIOLATION) throw error;
    const ids = updates.map(({ workspaceId }) => workspaceId);
    const found = await db.select({ id: workspaces.id }).from(workspaces).where(among(workspaces.id, ids));
    const existing = new Set(found.map(({ id }) => id));
    const kept = updates.filter(({ workspaceId }) => existing.has(workspaceId));
    if (kept.length === updates.length) throw error;
    await appendUpdates(db, kept);
  }
}

/** Whether enough has been added since the first row to be worth a compaction. It reads no update. */
export async function isUntidy(db: Database, workspaceId: string): Promise<boolean> {
  const added = await db
    .select({ bytes: sql<number>`octet_length(${workspaceUpdates.data})` })
    .from(workspaceUpdates)
    .where(eq(workspaceUpdates.workspaceId, workspaceId))
    .orderBy(workspaceUpdates.id)
    .offset(1)
    .limit(LIMITS.updatesAtRest + 1);
  const bytes = added.reduce((sum, row) => sum + row.bytes, 0);
  return added.length > LIMITS.updatesAtRest || bytes > LIMITS.updateBytesAtRest;
}

/**
 * Replaces a workspace's rows by one. It deletes the rows that it read, by id, and never a range: on a database
 * server, a row with a lower id may commit after the read.
 */
export function compactUpdates(db: Database, workspaceId: string): Promise<void> {
  return db.transaction(async (tx) => {
    // Makes a second compaction wait, but no append.
    await tx.select().from(workspaces).where(eq(workspaces.id, workspaceId)).for("no key update");
    const rows = await rowsOf(tx, workspaceId).limit(LIMITS.updatesInCompaction);
    const [first, ...others] = rows.map((row) => row.id);
    if (first === undefined || others.length === 0) return;
    // Unlike `Y.mergeUpdates`, a pass through a document sheds deleted content.
    const [doc, slices] = [new Y.Doc(), new Slices()];
    for (const row of rows) {
      integrateStored(doc, row.data);
      await slices.rest();
    }
    const data = Y.encodeStateAsUpdate(doc);
    await tx.delete(workspaceUpdates).where(among(workspaceUpdates.id, [first, ...others]));
    // Under the first id, so that a replay still meets it before the rows that build on it.
    // History dates a version by the last edit, so that time is kept.
    const createdAt = new Date(Math.max(...rows.map((row) => row.createdAt.getTime())));
    await tx.insert(workspaceUpdates).overridingSystemValue().values({ id: first, workspaceId, data, createdAt });
  });
}
