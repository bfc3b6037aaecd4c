// Someone who made an account with a password, and later came through the provider, has two.
import { and, eq, ne } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { logins, users } from "../db/schema/accounts.ts";
import type { User } from "./auth.ts";
import { PASSWORD_LOGIN } from "./recovery.ts";

export type Twin = User & { passwordHash: string | null };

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
