import { and, desc, eq, isNotNull, isNull, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaceLinks as links, workspaceMembers as members, workspaces } from "../db/schema/workspaces.ts";
import { storable } from "../db/text.ts";
import { LIMITS } from "../limits.ts";
import { strongest, type Role } from "./access.ts";
import type { Titles } from "./titles.ts";
import { hasWayIn } from "./members.ts";

export type Listed = Titles & { id: string; role: Role; changedAt: number };
export type Filter = { search: string; trashed: boolean };

/** A person's workspaces, last changed first. Each word of `search` must be in the title or in a sheet's. */
export async function listWorkspaces(db: Database, userId: string, { search, trashed }: Filter): Promise<Listed[]> {
  const titles = sql`lower(${workspaces.title} || ' ' || array_to_string(${workspaces.sheetTitles}, ' '))`;
  const words = storable(search).match(/\S+/g) ?? [];
  const rows = await db
    .select({ workspace: workspaces, role: members.role, linkRole: links.role })
    .from(members)
    .innerJoin(workspaces, eq(workspaces.id, members.workspaceId))
    .leftJoin(links, eq(links.token, members.linkToken))
    .where(
      and(
        eq(members.userId, userId),
        trashed
          ? and(isNotNull(workspaces.trashedAt), eq(members.role, "owner"))
          : and(isNull(workspaces.trashedAt), hasWayIn),
        ...words.map((word) => sql`strpos(${titles}, lower(${word})) > 0`),
      ),
    )
    .orderBy(desc(workspaces.changedAt), workspaces.id)
    .limit(LIMITS.workspacesListed);
  return rows.map(({ workspace: { id, title, sheetTitles, changedAt }, role, linkRole }) => ({
    id,
    title,
    sheetTitles,
    role: strongest(role, linkRole)!,
    changedAt: changedAt.getTime(),
  }));
}

export async function setTrashed(db: Database, id: string, trashed: boolean): Promise<void> {
  await db
    .update(workspaces)
    .set({ trashedAt: trashed ? new Date() : null })
    .where(eq(workspaces.id, id));
}
