import { InputError } from "@stackroom/automata";
import { and, eq, isNotNull, or, sql, type SQL } from "drizzle-orm";
import { addressOf, userByAddress } from "../accounts/addresses.ts";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import { workspaceLinks as links, workspaceMembers as members } from "../db/schema/workspaces.ts";
import { LIMITS } from "../limits.ts";
import { permits, strongest, type LinkRole, type Role } from "./access.ts";
import { changeSharing } from "./links.ts";

/** `role` is what an owner gave them, and `linkRole` what they have by a link. */
export type Member = {
  userId: string;
  name: string;
  email: string | null;
  role: Role | null;
  linkRole: LinkRole | null;
};
export type Membership = { workspaceId: string; userId: string };

const KEY = [members.workspaceId, members.userId];
const rowOf = ({ workspaceId, userId }: Membership): SQL | undefined =>
  and(eq(members.workspaceId, workspaceId), eq(members.userId, userId));

/** A row stays behind when its link ends, and then counts for nothing. */
export const hasWayIn = or(isNotNull(members.role), isNotNull(members.linkToken));

/** Remembers that a person opened a link, if it is one of this workspace's. A link never replaces a stronger one. */
export async function joinByLink(db: Database, membership: Membership, token: string): Promise<void> {
  await changeSharing(db, membership.workspaceId, async (tx) => {
    const [link] = await tx
      .select()
      .from(links)
      .where(and(eq(links.workspaceId, membership.workspaceId), eq(links.token, token)));
    if (!link) return;
    const [held] = await tx
      .select({ role: links.role })
      .from(members)
      .innerJoin(links, eq(links.token, members.linkToken))
      .where(rowOf(membership));
    if (held && permits(held.role, link.role)) return;
    await tx
      .insert(members)
      .values({ ...membership, linkToken: token })
      .onConflictDoUpdate({ target: KEY, set: { linkToken: token } });
  });
}

export async function listMembers(db: Database, workspaceId: string): Promise<Member[]> {
  const rows = await db
    .select({ user: users, role: members.role, linkRole: links.role })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .leftJoin(links, eq(links.token, members.linkToken))
    .where(and(eq(members.workspaceId, workspaceId), hasWayIn))
    .orderBy(sql`${members.role} is null`, members.createdAt)
    .limit(LIMITS.membersListed);
  // Opening a link does not hand one's address to its owner.
  return rows.map(({ user, role, linkRole }) => ({
    userId: user.id,
    name: user.name,
    email: role && addressOf(user),
    role,
    linkRole,
  }));
}

function keepingAnOwner(db: Database, workspaceId: string, change: (tx: Database) => Promise<unknown>): Promise<void> {
  const owners = and(eq(members.workspaceId, workspaceId), eq(members.role, "owner"));
  return changeSharing(db, workspaceId, async (tx) => {
    const before = await tx.$count(members, owners);
    await change(tx);
    if (before > 0 && (await tx.$count(members, owners)) === 0) {
      throw new InputError("A workspace needs an owner. Make someone else an owner first.");
    }
  });
}

export async function addMember(db: Database, workspaceId: string, email: string, role: Role): Promise<void> {
  const user = await userByAddress(db, email);
  if (!user) throw new InputError(`No account has the address ${email}. Ask them to sign up, or send them a link.`);
  await keepingAnOwner(db, workspaceId, (tx) =>
    tx
      .insert(members)
      .values({ workspaceId, userId: user.id, role })
      .onConflictDoUpdate({ target: KEY, set: { role } }),
  );
}

export function setRole(db: Database, membership: Membership, role: Role): Promise<void> {
  return keepingAnOwner(db, membership.workspaceId, async (tx) => {
    const changed = await tx.update(members).set({ role }).where(rowOf(membership)).returning();
    if (changed.length === 0) throw new InputError("That person is not in this workspace.");
  });
}

export function removeMember(db: Database, membership: Membership): Promise<void> {
  return keepingAnOwner(db, membership.workspaceId, (tx) => tx.delete(members).where(rowOf(membership)));
}

/** Gives an account all that a guest had. Where both had a way into a workspace, the stronger stays. */
export function inheritMemberships(db: Database, guestId: string, userId: string): Promise<void> {
  return db.transaction(async (tx) => {
    for (const guest of await tx.select().from(members).where(eq(members.userId, guestId))) {
      const membership = { workspaceId: guest.workspaceId, userId };
      const [own] = await tx.select().from(members).where(rowOf(membership));
      const role = strongest(own?.role, guest.role) ?? null;
      await tx
        .insert(members)
        .values({ ...membership, role })
        .onConflictDoUpdate({ target: KEY, set: { role } });
      if (guest.linkToken) await joinByLink(tx, membership, guest.linkToken);
    }
  });
}
