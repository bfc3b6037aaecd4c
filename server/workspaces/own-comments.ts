import { passOnComments } from "@stackroom/document";
import { and, eq, or } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaceLinks as links, workspaceMembers as members } from "../db/schema/workspaces.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";

type Services = { db: Database; sync: SyncEndpoint };

/** Lets `heirId` change what a user wrote as a commenter. To load every workspace of theirs would hold up a sign-in. */
export async function inheritComments({ db, sync }: Services, userId: string, heirId: string): Promise<void> {
  const commented = await db
    .select({ id: members.workspaceId })
    .from(members)
    .leftJoin(links, eq(links.token, members.linkToken))
    .where(and(eq(members.userId, userId), or(eq(members.role, "commenter"), eq(links.role, "commenter"))));
  for (const { id } of commented) await (await sync.rooms.open(id)).edit((doc) => passOnComments(doc, userId, heirId));
}
