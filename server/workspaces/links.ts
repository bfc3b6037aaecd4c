import { and, eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaceLinks, workspaces } from "../db/schema/workspaces.ts";
import type { LinkRole } from "./access.ts";

/** A transaction that no other change to the workspace's sharing runs beside. */
export function changeSharing(db: Database, id: string, change: (tx: Database) => Promise<void>): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.select({ id: workspaces.id }).from(workspaces).where(eq(workspaces.id, id)).for("no key update");
    await change(tx);
  });
}

/** Ends a link, and with it all access that came from it. A `token` takes its place. */
export function replaceLink(db: Database, workspaceId: string, role: LinkRole, token: string | null): Promise<void> {
  return changeSharing(db, workspaceId, async (tx) => {
    await tx
      .delete(workspaceLinks)
      .where(and(eq(workspaceLinks.workspaceId, workspaceId), eq(workspaceLinks.role, role)));
    if (token) await tx.insert(workspaceLinks).values({ workspaceId, role, token });
  });
}
