import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "./database.ts";
import { secrets } from "./schema/accounts.ts";

async function readOrMake(db: Database, name: string): Promise<string> {
  const read = async (): Promise<string | undefined> =>
    (await db.select().from(secrets).where(eq(secrets.name, name)))[0]?.value;
  const known = await read();
  if (known) return known;
  await db
    .insert(secrets)
    .values({ name, value: randomBytes(32).toString("base64url") })
    .onConflictDoNothing();
  return (await read())!;
}

const remembered = new WeakMap<Database, Map<string, string>>();

/** 256 random bits, made when first asked for and never changed. Servers that ask at once get the same. */
export async function secretNamed(db: Database, name: string): Promise<string> {
  const known = remembered.get(db) ?? new Map<string, string>();
  remembered.set(db, known);
  if (!known.has(name)) known.set(name, await readOrMake(db, name));
  return known.get(name)!;
}
