// The operator's way to let someone choose a new password. A running server has an embedded database to itself, so the
// command leaves a note in DATA_DIR, named by the token's hash. Whoever can write there has all the data already.
// With a database server, the command may run on another machine, so the note is a row.
import { mkdir, readFile, stat, unlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "@stackroom/automata";
import { and, eq, gt } from "drizzle-orm";
import type { Config } from "../config.ts";
import type { Database } from "../db/database.ts";
import { openDatabase, requireDatabase } from "../db/open.ts";
import { verifications } from "../db/schema/accounts.ts";
import { TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { digest, newToken } from "../runtime/tokens.ts";
import { email } from "./fields.ts";

const noteOf = (dataDir: string, token: string): string => join(dataDir, "reset-links", digest(token));
const rowIdOf = (token: string): string => `reset-link:${digest(token)}`;

export async function makeResetLink(config: Config, address: string, log: Log): Promise<string> {
  const { data } = email.safeParse(address);
  if (!data) throw new InputError("Name the account by its email address, as in: reset-link ada@example.edu");
  requireDatabase(config);
  const token = newToken();
  if (config.DATABASE_URL) {
    const { db, close } = await openDatabase(config, log, { asItIs: true });
    const [id, expiresAt] = [rowIdOf(token), new Date(Date.now() + TIMING.resetLinkMs)];
    await db.insert(verifications).values({ id, identifier: id, value: data, expiresAt }).execute().finally(close);
  } else {
    const note = noteOf(config.DATA_DIR, token);
    await mkdir(dirname(note), { recursive: true, mode: 0o700 });
    await writeFile(note, data);
  }
  return `${config.PUBLIC_URL ?? `http://localhost:${config.PORT}`}/account#reset=${token}`;
}

/** Gives the email address that a link was made for, once. */
export async function spendResetLink(db: Database, dataDir: string, token: string): Promise<string> {
  const [row] = await db
    .delete(verifications)
    .where(and(eq(verifications.id, rowIdOf(token)), gt(verifications.expiresAt, new Date())))
    .returning();
  if (row) return row.value;
  const note = noteOf(dataDir, token);
  try {
    const [address, { mtimeMs }] = await Promise.all([readFile(note, "utf8"), stat(note)]);
    // Of two requests at once, only one can delete it.
    await unlink(note);
    if (Date.now() - mtimeMs < TIMING.resetLinkMs) return address;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
  throw new InputError("This link is used up or too old. Ask for a new one.");
}
