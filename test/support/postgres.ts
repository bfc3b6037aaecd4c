// A PostgreSQL server of a test's own, on a scratch folder and a loopback port.
import { execFile, execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chownSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { freePort } from "./free-port.ts";
import { removeFolder, scratchFolder } from "./scratch.ts";

const DEBIAN = "/usr/lib/postgresql";

/** Debian keeps the server's programs off the path. */
function program(name: string): string {
  const [newest] = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  return newest ? join(DEBIAN, newest, "bin", name) : name;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function owner(): { uid: number; gid: number } | undefined {
  const id = (flag: string) => Number(execFileSync("id", [flag, "postgres"]));
  return process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
}

export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** The address of a new, empty database on the server at `url`. `clauses` follow its name in `create database`. */
export async function newDatabase(url: string, clauses = ""): Promise<string> {
  const name = `test_${randomBytes(6).toString("hex")}`;
  await query(url, `create database ${name} ${clauses}`);
  return new URL(name, url).href;
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

export async function startPostgres() {
  const [folder, user, port, password] = [scratchFolder(), owner(), await freePort(), randomBytes(12).toString("hex")];
  if (user) chownSync(folder, user.uid, user.gid);
  writeFileSync(join(folder, "password"), password, { mode: 0o644 });
  const options = { cwd: folder, ...user };
  const run = (name: string, ...args: string[]) => promisify(execFile)(program(name), ["-D", "data", ...args], options);
  await run("initdb", "-U", "stackroom", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8", "--no-locale", "-N");

  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c max_connections=400`;
  const start = () => run("pg_ctl", "-w", "-l", "log", "-o", settings, "start");
  /** "immediate" is a crash: the next start recovers from the log. */
  const stop = (mode: "fast" | "immediate" = "fast") => run("pg_ctl", "-w", "-m", mode, "stop");
  function dispose(): void {
    process.off("exit", dispose);
    const isRunning = existsSync(join(folder, "data", "postmaster.pid"));
    if (isRunning) execFileSync(program("pg_ctl"), ["-D", "data", "-w", "-m", "immediate", "stop"], options);
    removeFolder(folder);
  }
  process.once("exit", dispose);
  await start();

  const url = `postgres://stackroom:${password}@127.0.0.1:${port}/postgres`;
  return { url, start, stop, dispose, newDatabase: (clauses?: string) => newDatabase(url, clauses) };
}
