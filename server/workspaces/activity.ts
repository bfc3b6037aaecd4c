import { eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaces } from "../db/schema/workspaces.ts";
import { storable } from "../db/text.ts";
import { LIMITS } from "../limits.ts";
import type { Titles } from "./titles.ts";

const clip = (title: string): string => storable(title.slice(0, LIMITS.titleCharacters));

/** True of a workspace that has not changed since before titles were kept. */
export async function lacksTitles(db: Database, workspaceId: string): Promise<boolean> {
  const [row] = await db.select().from(workspaces).where(eq(workspaces.id, workspaceId));
  return row?.title === "" && row.sheetTitles.length === 0;
}

/** Notes that a workspace changed, for the titles, search and order of people's lists. */
export async function recordActivity(
  db: Database,
  workspaceId: string,
  { title, sheetTitles }: Titles,
  changedAt = new Date(),
): Promise<void> {
  await db
    .update(workspaces)
    .set({ title: clip(title), sheetTitles: sheetTitles.slice(0, LIMITS.newSheets).map(clip), changedAt })
    .where(eq(workspaces.id, workspaceId));
}
