// The one rule for who may do what in a workspace. The API and sync both ask here.
import { timingSafeEqual } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaceLinks } from "../db/schema.ts";

export type Role = typeof workspaceLinks.$inferSelect.role;

/** What a caller shows to get in. */
export type Credentials = { token: string };

/** What a caller may do, and the links that they may pass on. */
export type Access = { role: Role; editToken: string | null; viewToken: string };

function isSameSecret(first: string, second: string): boolean {
  const [a, b] = [Buffer.from(first), Buffer.from(second)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** `null` for a wrong token and for a workspace that does not exist alike, so that ids cannot be probed. */
export async function accessTo(db: Database, workspaceId: string, { token }: Credentials): Promise<Access | null> {
  // No id has other characters, and PostgreSQL fails on some.
  if (!/^[\w-]{1,64}$/.test(workspaceId)) return null;
  const links = await db.select().from(workspaceLinks).where(eq(workspaceLinks.workspaceId, workspaceId));
  const role = links.find((link) => isSameSecret(link.token, token))?.role;
  const viewToken = links.find((link) => link.role === "viewer")?.token;
  if (!role || !viewToken) return null;
  return { role, editToken: role === "editor" ? token : null, viewToken };
}
