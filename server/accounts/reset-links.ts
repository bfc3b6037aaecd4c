// The operator's way to let someone choose a new password. A running server has the database to itself, so the
// command leaves a note in DATA_DIR, named by the token's hash. Whoever can write there has all the data already.
import { mkdir, readFile, stat, unlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "@stackroom/automata";
import type { Config } from "../config.ts";
import { TIMING } from "../limits.ts";
import { StartError } from "../runtime/start-error.ts";
import { newToken } from "../workspaces/links.ts";
import { digest } from "./digest.ts";
import { email } from "./fields.ts";

const noteOf = (dataDir: string, token: string): string => join(dataDir, "reset-links", digest(token));

export async function makeResetLink({ DATA_DIR, PUBLIC_URL, PORT }: Config, address: unknown): Promise<string> {
  const { data } = email.safeParse(address);
  if (!data) throw new StartError("Name the account, as in: reset-link ada@example.edu");
  await stat(join(DATA_DIR, "postgres")).catch(() => {
    throw new StartError(`${DATA_DIR} has no database. Set DATA_DIR as the server has it.`);
  });
  const token = newToken();
  const note = noteOf(DATA_DIR, token);
  await mkdir(dirname(note), { recursive: true, mode: 0o700 });
  await writeFile(note, data);
  return `${PUBLIC_URL ?? `http://localhost:${PORT}`}/account#reset=${token}`;
}

/** Gives the email address that a link was made for, once. */
export async function spendResetLink(dataDir: string, token: string): Promise<string> {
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
