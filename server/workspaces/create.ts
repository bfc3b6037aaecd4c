import { randomBytes } from "node:crypto";
import type { Database } from "../db/database.ts";
import { workspaceLinks, workspaces, workspaceUpdates } from "../db/schema.ts";

export type CreatedWorkspace = { id: string; editToken: string; viewToken: string };

/** 144 random bits. They fill 24 characters exactly. */
const newToken = (): string => randomBytes(18).toString("base64url");

/** Stores a workspace with its two links. `content` is its document, as one Yjs update. */
export async function createWorkspace(db: Database, content: Uint8Array): Promise<CreatedWorkspace> {
  const [id, editToken, viewToken] = [randomBytes(8).toString("hex"), newToken(), newToken()];
  await db.transaction(async (tx) => {
    await tx.insert(workspaces).values({ id });
    await tx.insert(workspaceLinks).values([
      { workspaceId: id, role: "editor", token: editToken },
      { workspaceId: id, role: "viewer", token: viewToken },
    ]);
    await tx.insert(workspaceUpdates).values({ workspaceId: id, data: content });
  });
  return { id, editToken, viewToken };
}
