import { InputError } from "@stackroom/automata";
import { and, eq, isNotNull } from "drizzle-orm";
import { among, type Database } from "../db/database.ts";
import { workspaces } from "../db/schema/workspaces.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";

/** Their edits, history, links and members go with them. After the commit, call `closeDeleted`. */
export async function deleteWorkspaces(tx: Database, ids: string[]): Promise<void> {
  await tx.delete(workspaces).where(among(workspaces.id, ids));
}

/** Sends away whoever still has one of them open. */
export async function closeDeleted(sync: SyncEndpoint, ids: string[]): Promise<void> {
  await Promise.all(ids.map((id) => sync.rooms.discard(id)));
}

export async function deleteFromTrash(db: Database, sync: SyncEndpoint, id: string): Promise<void> {
  const deleted = await db
    .delete(workspaces)
    .where(and(eq(workspaces.id, id), isNotNull(workspaces.trashedAt)))
    .returning({ id: workspaces.id });
  if (deleted.length === 0) throw new InputError("Only a workspace in the trash can be deleted. Move it there first.");
  await closeDeleted(sync, [id]);
}
