// The one rule for who may do what in a workspace. The API and sync both ask here. A caller has the strongest of:
// the role that an owner gave them, that of a link they once opened, and that of the link they show now.
// A lesson's workspaces have none of these, and `server/services.ts` asks the classroom about them first.
import { and, eq, isNull } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaceLinks, workspaceMembers, workspaces } from "../db/schema/workspaces.ts";
import { isSameSecret } from "../runtime/tokens.ts";

/** Strongest first. */
export const ROLES = ["owner", "editor", "commenter", "viewer"] as const;
export type Role = (typeof ROLES)[number];
export type LinkRole = typeof workspaceLinks.$inferSelect.role;

/** What a caller shows to get in. */
export type Credentials = { token?: string; user: { id: string } | null };

/** What a caller may do, and the links that they may pass on. A link that is turned off is `null`. */
export type Access = {
  role: Role;
  editToken: string | null;
  viewToken: string | null;
  /** Left out while there is none, as in every workspace until an owner makes one. */
  commentToken?: string;
  /** A viewer only until their lesson goes on. Their page keeps what it has not sent. */
  paused?: true;
  /** The only sheets that they may read, where that is not all of them. The history is then closed to them. */
  sheets?: string[];
  /** They teach the lesson that this workspace belongs to. */
  instructor?: true;
};

export const permits = (role: Role, leastRole: Role): boolean => ROLES.indexOf(role) <= ROLES.indexOf(leastRole);

export const strongest = (...roles: (Role | null | undefined)[]): Role | undefined =>
  ROLES.find((role) => roles.includes(role));

/** No id has other characters, and PostgreSQL fails on some. */
export const ID = /^[\w-]{1,64}$/;

/** `null` for a stranger and for a workspace that is missing or in the trash alike, so that ids cannot be probed. */
export type AccessRule = (
  workspaceId: string,
  credentials: Credentials,
  options?: { evenInTrash?: boolean },
) => Promise<Access | null>;

export function accessRule(db: Database): AccessRule {
  return async (workspaceId, { token = "", user }, { evenInTrash = false } = {}) => {
    if (!ID.test(workspaceId)) return null;
    const rows = await db
      .select({ link: workspaceLinks, member: workspaceMembers })
      .from(workspaces)
      .leftJoin(workspaceLinks, eq(workspaceLinks.workspaceId, workspaces.id))
      .leftJoin(
        workspaceMembers,
        and(eq(workspaceMembers.workspaceId, workspaces.id), eq(workspaceMembers.userId, user?.id ?? "")),
      )
      .where(and(eq(workspaces.id, workspaceId), evenInTrash ? undefined : isNull(workspaces.trashedAt)));
    const member = rows[0]?.member;
    const links = rows.flatMap(({ link }) => link ?? []);
    const held = links.filter((link) => isSameSecret(link.token, token) || link.token === member?.linkToken);
    const role = strongest(member?.role, ...held.map((link) => link.role));
    if (!role) return null;
    const tokenOf = (linkRole: LinkRole): string | null =>
      links.find((link) => link.role === linkRole && permits(role, linkRole))?.token ?? null;
    const commentToken = tokenOf("commenter");
    return { role, editToken: tokenOf("editor"), viewToken: tokenOf("viewer"), ...(commentToken && { commentToken }) };
  };
}
