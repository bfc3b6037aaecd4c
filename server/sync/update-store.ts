// The update log's three queries.
import { eq, inArray } from "drizzle-orm";
import * as Y from "yjs";
import type { Database } from "../db/database.ts";
import { workspaces, workspaceUpdates } from "../db/schema/workspaces.ts";
import { LIMITS } from "../limits.ts";
import { replay } from "./integrate.ts";

export type StoredUpdate = { workspaceId: string; data: Uint8Array };

const rowsOf = (db: Database, workspaceId: string) =>
  db
    .select({ id: workspaceUpdates.id, data: workspaceUpdates.data })
    .from(workspaceUpdates)
    .where(eq(workspaceUpdates.workspaceId, workspaceId))
    .orderBy(workspaceUpdates.id);

export async function loadUpdates(db: Database, workspaceId: string): Promise<Uint8Array[]> {
  return (await rowsOf(db, workspaceId)).map((row) => row.data);
}

/** One statement, and so one commit. */
export async function appendUpdates(db: Database, updates: StoredUpdate[]): Promise<void> {
  if (updates.length > 0) await db.insert(workspaceUpdates).values(updates);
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
    const data = Y.encodeStateAsUpdate(replay(rows.map((row) => row.data)));
    await tx.delete(workspaceUpdates).where(inArray(workspaceUpdates.id, [first, ...others]));
    // Under the first id, so that a replay still meets it before the rows that build on it.
    await tx.insert(workspaceUpdates).overridingSystemValue().values({ id: first, workspaceId, data });
  });
}
