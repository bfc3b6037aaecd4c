// Which account an email address means. Anyone can type any address at sign-up, so one may belong to two accounts: a
// password's and the provider's. They stay apart, and the provider's is the one that the address means.
import { randomBytes } from "node:crypto";
import { and, eq, inArray } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { logins, users } from "../db/schema/accounts.ts";

export type UserRow = typeof users.$inferSelect;
/** What a provider says of a person. */
export type Identity = { subject: string; address?: string; isVouched: boolean; nickname: string };

export const PROVIDER = "oidc";

// The column is unique and required. No real address ends in ".invalid", and sign-up takes none that does.
const SECOND = ".second.invalid";
const MADE_UP = "@stackroom.invalid";

export const isReserved = (address: string): boolean => address.endsWith(".invalid");

export const guestAddress = (): string => `guest-${randomBytes(16).toString("hex")}${MADE_UP}`;

/** Whether an older account had this one's address already. */
export const isSecond = ({ email }: { email: string }): boolean => email.endsWith(SECOND);

/** A guest has none. */
export function addressOf(user: { email: string; isAnonymous?: boolean | null }): string | null {
  if (user.isAnonymous) return null;
  return isSecond(user) ? user.email.slice(0, -SECOND.length) : user.email;
}

export async function userByAddress(db: Database, address: string): Promise<UserRow | undefined> {
  const found = await db
    .select()
    .from(users)
    .where(inArray(users.email, [address, address + SECOND]));
  return found.find(isSecond) ?? found[0];
}

async function freeAddress(db: Database, { address, isVouched }: Identity): Promise<string | undefined> {
  if (!address || isReserved(address)) return undefined;
  const holder = await userByAddress(db, address);
  if (!holder) return address;
  return isVouched && !holder.emailVerified && !isSecond(holder) ? address + SECOND : undefined;
}

/** Others can still add the person by it. */
function madeUpAddress(nickname: string): string {
  const letters = nickname
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");
  return `${letters.slice(0, 20) || "person"}-${randomBytes(4).toString("hex")}${MADE_UP}`;
}

/** What to store as the address of someone whom the provider signs in. A made-up one gives way to the first real one. */
export async function settleAddress(db: Database, identity: Identity): Promise<string> {
  const [known] = await db
    .select({ id: users.id, email: users.email })
    .from(logins)
    .innerJoin(users, eq(users.id, logins.userId))
    .where(and(eq(logins.providerId, PROVIDER), eq(logins.accountId, identity.subject)));
  if (known && !known.email.endsWith(MADE_UP)) return known.email;
  const email = await freeAddress(db, identity);
  if (known && email)
    await db.update(users).set({ email, emailVerified: identity.isVouched }).where(eq(users.id, known.id));
  return email ?? known?.email ?? madeUpAddress(identity.nickname);
}
