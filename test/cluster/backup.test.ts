import { join } from "node:path";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { sql } from "drizzle-orm";
import pg from "pg";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { writeBackup } from "../../server/backup/write.ts";
import { knownVersions } from "../../server/db/migrations.ts";
import { openDatabase } from "../../server/db/open.ts";
import { LIMITS } from "../../server/limits.ts";
import { createLog } from "../../server/runtime/log.ts";
import { stackroom } from "../support/cli.ts";
import { contentOf, linesOf, populate } from "../support/installation.ts";
import { query, startPostgres, type Postgres } from "../support/postgres.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";
import { startServer, type ServerOptions } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

const cwd = scratchFolder();
let postgres: Postgres;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => {
  postgres.dispose();
  removeFolder(cwd);
});

async function serve({ env, ...options }: ServerOptions) {
  const server = await startServer({ ...options, env: { PAGES: "off", WORKERS: "1", ...env } });
  onTestFinished(() => server.dispose());
  return server;
}

async function open(DATABASE_URL: string) {
  const { db, close } = await openDatabase({ DATABASE_URL, DATA_DIR: cwd }, createLog("silent"));
  onTestFinished(close);
  return db;
}

async function move(from: Record<string, string>, to: Record<string, string>): Promise<void> {
  const { bytes: input } = await stackroom(["backup", "-"], { env: from });
  expect(await stackroom(["restore", "-"], { env: to, input })).toMatchObject({ code: 0, err: "" });
  expect(contentOf((await stackroom(["backup", "-"], { env: to })).bytes)).toEqual(contentOf(input));
}

test("an installation moves from the embedded database to a server, and back", async () => {
  const first = await serve({});
  const check = await populate(first.url);
  await first.stop();

  const env = { DATABASE_URL: await postgres.newDatabase() };
  await query(env.DATABASE_URL, "alter role stackroom set timezone = 'Asia/Kathmandu'");
  await query(env.DATABASE_URL, "create table someone_elses (id int); insert into someone_elses values (1)");
  await move({ DATA_DIR: first.dataDir }, env);
  expect(await query(env.DATABASE_URL, "select id from someone_elses")).toEqual([{ id: 1 }]);
  const second = await serve({ port: first.port, env });
  await check();
  await second.stop();

  await move(env, { DATA_DIR: join(cwd, "third") });
  await serve({ port: first.port, dataDir: join(cwd, "third") });
  await check();
}, 240_000);

test("a backup shows one moment, whatever is committed meanwhile", async () => {
  const url = await postgres.newDatabase();
  const db = await open(url);
  const writer = new pg.Client(url);
  await writer.connect();
  onTestFinished(() => writer.end());
  await writer.query("begin; lock table workspaces; insert into workspaces (id) values ('latecomer')");

  const destination = new PassThrough();
  const [written, bytes] = [writeBackup(db, destination), buffer(destination)];
  await expect.poll(() => query(url, "select 1 from pg_locks where not granted")).toHaveLength(1);
  await writer.query("commit");
  expect((await written).rows.workspaces).toBe(0);
  expect(linesOf(await bytes).join()).not.toContain("latecomer");
});

test("processes that start at once migrate once", async () => {
  const url = await postgres.newDatabase();
  await Promise.all([open(url), open(url), open(url)]);
  expect(await query(url, "select id from drizzle.__drizzle_migrations")).toHaveLength(knownVersions().length);
});

test("a class is taught on a server, which may restart, and a reset link works without DATA_DIR", async () => {
  const env = { DATABASE_URL: await postgres.newDatabase() };
  const { url } = await serve({ env });
  const check = await populate(url);
  await postgres.stop();
  await postgres.start();
  await check();

  const { email } = await visitor(url).signUp();
  const token = (await stackroom(["reset-link", email], { env })).out.trim().split("#reset=")[1];
  const reset = async () => (await visitor(url).ask("account.reset", { token, newPassword: "another stack" })).status;
  expect([await reset(), await reset()]).toEqual([200, 400]);
  expect(await stackroom(["backup", "-"], { env })).toMatchObject({ code: 0 });
});

test("connections that break as a transaction begins are replaced", async () => {
  const db = await open(await postgres.newDatabase());
  // The server refuses this `begin`, as it would on a broken connection.
  const refused = { isolationLevel: "nonsense" as "serializable" };
  for (let i = 0; i <= LIMITS.databaseConnections; i++) {
    await expect(db.transaction(async () => {}, refused)).rejects.toThrow("begin");
  }
  const hangUp = sql`select pg_terminate_backend(pg_backend_pid())`;
  await expect(db.transaction((tx) => tx.execute(hangUp))).rejects.toThrow();
  expect(await db.transaction(async () => "works")).toBe("works");
});

test("a database that cannot be used is explained, without its password", async () => {
  const url = await postgres.newDatabase("encoding 'LATIN1' template template0");
  const failure = async (DATABASE_URL: string) => (await stackroom(["backup", "-"], { env: { DATABASE_URL } })).err;
  expect(await failure(url)).toBe("The database at DATABASE_URL is in LATIN1. Create it with the encoding UTF8.\n");
  expect(await failure(url.replace(/:\w+@/, ":wrong@"))).toBe(
    'Cannot use the database at DATABASE_URL (password authentication failed for user "stackroom").\n',
  );
  expect(await failure(url.replace("postgres:", "mysql:"))).toMatch(/^DATABASE_URL must be an address such as/);
});
