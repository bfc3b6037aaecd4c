import { randomBytes } from "node:crypto";
import type { Database } from "../db/database.ts";
import { workspaceLinks, workspaceMembers, workspaces, workspaceUpdates } from "../db/schema/workspaces.ts";
import { newToken } from "../runtime/tokens.ts";
import { recordActivity } from "./activity.ts";
import type { Content } from "./content.ts";

export type CreatedWorkspace = { id: string; editToken: string; viewToken: string };

/** Stores a workspace with its two links. One that a script makes has no owner. */
export async function createWorkspace(
  db: Database,
  { content, ...titles }: Content,
  owner: { id: string } | null,
): Promise<CreatedWorkspace> {
  const [id, editToken, viewToken] = [randomBytes(8).toString("hex"), newToken(), newToken()];
  await db.transaction(async (tx) => {
    await tx.insert(workspaces).values({ id });
    await recordActivity(tx, id, titles);
    await tx.insert(workspaceLinks).values([
      { workspaceId: id, role: "editor", token: editToken },
      { workspaceId: id, role: "viewer", token: viewToken },
    ]);
    if (owner) await tx.insert(workspaceMembers).values({ workspaceId: id, userId: owner.id, role: "owner" });
    await tx.insert(workspaceUpdates).values({ workspaceId: id, data: content });
  });
  return { id, editToken, viewToken };
}
