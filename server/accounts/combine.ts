// Someone who made an account with a password, and later came through the provider, has two. With both proved, they become one.
import { and, eq, ne } from "drizzle-orm";
import { inheritClassroom } from "../classroom/inherit.ts";
import type { Database } from "../db/database.ts";
import { logins, sessions, users } from "../db/schema/accounts.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";
import { inheritMemberships } from "../workspaces/members.ts";
import type { User } from "./auth.ts";
import { PASSWORD_LOGIN } from "./recovery.ts";

type Services = { db: Database; sync: SyncEndpoint };
export type Twin = User & { passwordHash: string | null };

/** Gives `heir` all that the user `id` has in workspaces and classes. */
export async function inherit({ db, sync }: Services, id: string, heir: User): Promise<void> {
  await inheritMemberships(db, id, heir.id);
  await inheritClassroom({ db, sync }, id, heir.id);
  sync.replaceUser(id, heir);
}

/** The other account that has this one's address, and a password. */
export async function twinOf(db: Database, { id, email }: User & { email: string | null }): Promise<Twin | undefined> {
  if (!email) return undefined;
  const [twin] = await db
    .select({ id: users.id, name: users.name, passwordHash: logins.password })
    .from(users)
    .innerJoin(logins, and(eq(logins.userId, users.id), PASSWORD_LOGIN))
    .where(and(eq(users.email, email), ne(users.id, id)));
  return twin;
}

/** The twin stays, with its password and its recovery code, and gains the work and the sign-in of the user `id`. */
export async function combine({ db, sync }: Services, id: string, twin: Twin): Promise<void> {
  await inherit({ db, sync }, id, { id: twin.id, name: twin.name });
  await db.transaction(async (tx) => {
    await tx.update(logins).set({ userId: twin.id }).where(eq(logins.userId, id));
    await tx.update(sessions).set({ userId: twin.id }).where(eq(sessions.userId, id));
    await tx.update(users).set({ emailVerified: true }).where(eq(users.id, twin.id));
    await tx.delete(users).where(eq(users.id, id));
  });
}
