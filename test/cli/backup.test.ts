import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { sql, type SQL } from "drizzle-orm";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { openBackup } from "../../server/backup/format.ts";
import { restoreBackup } from "../../server/backup/restore.ts";
import { writeBackup } from "../../server/backup/write.ts";
import { rowsOf } from "../../server/db/database.ts";
import { knownVersions, versionOf } from "../../server/db/migrations.ts";
import { openDatabase } from "../../server/db/open.ts";
import { createLog } from "../../server/runtime/log.ts";
import { stackroom } from "../support/cli.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { contentOf, linesOf, populate } from "../support/installation.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";
import { startServer } from "../support/server-process.ts";

const cwd = scratchFolder();
afterAll(() => removeFolder(cwd));

const env = { PAGES: "off", WORKERS: "1" };
const backUp = (from: string, file = "-") => stackroom(["backup", file, "--data-dir", from], { cwd });
const restore = (input: Uint8Array, into: string) => stackroom(["restore", "-", "--data-dir", into], { cwd, input });
const packed = (lines: unknown[]) =>
  gzipSync(lines.map((line) => `${typeof line === "string" ? line : JSON.stringify(line)}\n`).join(""));

async function inspect(folder: string, query: SQL) {
  const { db, close } = await openDatabase({ DATA_DIR: join(cwd, folder) }, createLog("error"), { asItIs: true });
  return { rows: await rowsOf<{ name: string }>(db, query), version: await versionOf(db).finally(close) };
}
const TABLES = sql`select tablename::text as name from pg_tables where schemaname = 'public' order by 1`;

const KEYS = sql`
  select indexdef as name from pg_indexes where schemaname = 'public' union all
  select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1`;

let backup: Buffer;

test("an installation comes back whole, with every table", async () => {
  const first = await startServer({ dataDir: migratedFolder(join(cwd, "first")), env });
  onTestFinished(() => first.kill());
  const check = await populate(first.url);
  expect(await backUp("first", "early")).toMatchObject({
    code: 5,
    err: expect.stringContaining("stop that one first"),
  });
  expect(readdirSync(cwd)).toEqual(["first"]);
  await first.stop();

  expect(await backUp("first", "backup")).toMatchObject({ code: 0, out: expect.stringContaining("3 workspaces") });
  backup = readFileSync(join(cwd, "backup"));
  expect(statSync(join(cwd, "backup")).mode & 0o777).toBe(0o600);
  const tables = linesOf(backup).flatMap((line) => JSON.parse(line).table ?? []);
  expect(tables.sort()).toEqual((await inspect("first", TABLES)).rows.map(({ name }) => name).sort());

  // Someone who tries the new installation before restoring has not spoilt it.
  await (await startServer({ dataDir: migratedFolder(join(cwd, "second")), env })).stop();
  cpSync(join(cwd, "second"), join(cwd, "unused"), { recursive: true });
  expect(await stackroom(["restore", "backup", "--data-dir", "second"], { cwd })).toMatchObject({ code: 0, err: "" });
  expect(contentOf((await backUp("second")).bytes)).toEqual(contentOf(backup));
  expect(await inspect("second", KEYS)).toEqual(await inspect("first", KEYS));
  const second = await startServer({ dataDir: join(cwd, "second"), port: first.port, env });
  onTestFinished(() => second.kill());
  await check();
});

test("nothing that exists is overwritten, and a mistyped folder is not backed up", async () => {
  expect(await restore(backup, "first")).toMatchObject({ code: 2, err: expect.stringContaining("already has data") });
  expect(await backUp("first", "backup")).toMatchObject({ code: 2, err: expect.stringContaining("exists already") });
  expect(await backUp("frist")).toMatchObject({ code: 5, out: "", err: expect.stringContaining("has no database") });
});

test("a damaged backup is refused, and leaves the installation as it was", async () => {
  const before = contentOf((await backUp("unused")).bytes);
  const lines = linesOf(backup);
  const wrongChecksum = Buffer.from(backup);
  wrongChecksum[backup.length - 6]! ^= 1;
  const userId = JSON.parse(lines[lines.findIndex((line) => line.startsWith('{"table":"users"')) + 1]!)[0];
  const orphans = lines.map((line) => (line.startsWith(`["${userId}"`) ? line.replace(userId, "nobody") : line));
  for (const [input, why] of [
    [backup.subarray(0, -4), "unexpected end of file"],
    [wrongChecksum, "incorrect data check"],
    [packed(lines.slice(0, -1)), "rows are missing"],
    [packed(orphans), "its rows do not fit the schema"],
  ] as const) {
    const err = `The backup is cut off or damaged (${why}). Nothing was restored.\n`;
    expect(await restore(input, "unused")).toMatchObject({ code: 2, err });
  }
  expect(contentOf((await backUp("unused")).bytes)).toEqual(before);
});

const header = (schema: number) => ({ format: "stackroom-backup", version: 1, schema, createdAt: new Date() });

test("a newer backup, and a file that is none, are refused before a database is made", async () => {
  const newer = await restore(packed([header(knownVersions().at(-1)! + 1)]), "never");
  expect(newer).toMatchObject({ code: 2, err: expect.stringContaining("A newer Stackroom") });
  const text = await restore(Buffer.from("S -> a"), "never");
  expect(text).toMatchObject({ code: 2, err: expect.stringContaining("not a backup") });
  expect(existsSync(join(cwd, "never"))).toBe(false);
});

test("a backup of the first schema is migrated", async () => {
  const time = "2026-01-05 10:00:00+00";
  const old = packed([
    header(knownVersions()[0]!),
    { table: "workspace_updates", columns: ["id", "workspace_id", "data", "created_at"], counters: { id: "41" } },
    ["7", "old", "\\x0000", time],
    { table: "workspace_links", columns: ["token", "workspace_id", "role", "created_at"], counters: {} },
    { table: "workspaces", columns: ["id", "created_at"], counters: {} },
    ["old", time],
    { end: true, rows: 2 },
  ]);
  expect(await restore(old, "unused")).toMatchObject({ code: 0, err: "" });
  const query = sql`select id, title, nextval('workspace_updates_id_seq')::int as next from workspaces`;
  expect(await inspect("unused", query)).toEqual({
    rows: [{ id: "old", title: "", next: 42 }],
    version: knownVersions().at(-1),
  });
});

test("many rows, long ones and odd text come back, analysed, and both ways tell their progress", async () => {
  const { db, close } = await openDatabase({ DATA_DIR: migratedFolder(join(cwd, "many")) }, createLog("error"));
  onTestFinished(close);
  const odd = ["NULL", "", '{"a", \\b}', "(0,1)\n"];
  await db.execute(sql`
    insert into workspaces (id, title)
    select n, case when n in (1, 1000, 1001) then repeat('ε', 40000) else (${sql.param(odd)}::text[])[n % 4 + 1] end
    from generate_series(1, 2500) n`);
  await db.execute(sql`analyze`);
  const all = sql`select id, title, trashed_at from workspaces order by id`;
  const before = await rowsOf(db, all);
  const told: [string, number?][] = [];
  const written = new PassThrough();
  const [bytes] = await Promise.all([buffer(written), writeBackup(db, written, (...news) => told.push(news))]);
  expect(told.at(0)![1]).toBeLessThan(0.5);
  expect(told.at(-1)).toEqual(["Backing up", 1]);

  await db.execute(sql`delete from workspaces`);
  await restoreBackup(db, await openBackup(Readable.from([bytes]), bytes.length), (...news) => told.push(news));
  expect(await rowsOf(db, all)).toEqual(before);
  expect(await db.$count(sql`pg_stats`, sql`tablename = 'workspaces'`)).toBeGreaterThan(0);
  expect(new Set(told.filter(([, share]) => share! >= 0).map(([doing]) => doing)).size).toBe(4);
});
