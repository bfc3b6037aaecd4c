import fs from "node:fs";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import type { OpenDatabase } from "../../server/db/database.ts";
import { openEmbedded } from "../../server/db/embedded.ts";
import { openDatabase } from "../../server/db/open.ts";
import { workspaces } from "../../server/db/schema/workspaces.ts";
import { TIMING } from "../../server/limits.ts";
import { createLog } from "../../server/runtime/log.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";

const dataDir = scratchFolder();
const log = createLog("error");
let open: OpenDatabase;

beforeAll(async () => {
  // What a first start leaves when it is killed half-way.
  fs.mkdirSync(join(dataDir, "postgres.new"));
  fs.writeFileSync(join(dataDir, "postgres.new", "PG_VERSION"), "19\n");
  open = await openDatabase({ DATA_DIR: dataDir }, log);
});
afterAll(async () => {
  await open.close();
  removeFolder(dataDir);
});

test("a first start that was cut short is done again", async () => {
  expect(fs.readdirSync(dataDir).sort()).toEqual(["lock", "postgres"]);
  expect(await open.db.select().from(workspaces).limit(0)).toEqual([]);
});

test("a folder in use cannot be opened again", async () => {
  await expect(openEmbedded(dataDir, log)).rejects.toThrow(`Another Stackroom is using ${dataDir}.`);
});

test("a commit syncs the write-ahead log before it returns", async () => {
  const synced: number[] = [];
  const { fsyncSync } = fs;
  const spy = vi.spyOn(fs, "fsyncSync").mockImplementation((fd) => (synced.push(fs.fstatSync(fd).ino), fsyncSync(fd)));
  onTestFinished(() => spy.mockRestore());
  await open.db.insert(workspaces).values({ id: "synced" });
  const wal = join(dataDir, "postgres", "pg_wal");
  expect(fs.readdirSync(wal).filter((name) => synced.includes(fs.statSync(join(wal, name)).ino))).toHaveLength(1);
});

test("a table that fills up is analysed long before a checkpoint, and a prepared query stops reading all of it", async () => {
  const { db, usage } = open;
  await db.execute(sql`create table filling (n int primary key)`);
  await db.execute(sql`vacuum analyze filling`);
  async function rowsToFindOne(): Promise<number> {
    const before = await usage.rowsRead!();
    await db.execute(sql`select n from filling where n = ${7}`);
    return (await usage.rowsRead!()) - before;
  }
  // PostgreSQL settles on one plan after five runs.
  for (let run = 0; run < 7; run++) await rowsToFindOne();
  await db.execute(sql`insert into filling select generate_series(1, 5000)`);
  await expect.poll(rowsToFindOne).toBe(1);
  await db.execute(sql`drop table filling`);
});

test("checkpoints come by themselves, and a reopened database has its rows", async () => {
  await open.db.insert(workspaces).values({ id: "kept" });
  await open.close();
  open = await openEmbedded(dataDir, log, { ...TIMING, checkpointMs: 200 });
  const value = async (query) => (await open.db.execute(query)).rows[0].value;
  expect(await value(sql`select count(*)::int as value from workspaces where id = 'kept'`)).toBe(1);

  await open.db.insert(workspaces).values({ id: "later" });
  const written = await value(sql`select pg_current_wal_lsn()::text as value`);
  const isCovered = sql`select redo_lsn >= ${written}::pg_lsn as value from pg_control_checkpoint()`;
  await expect.poll(() => value(isCovered)).toBe(true);
});

test("every table gives back the space of its deleted rows", async () => {
  await open.db.execute(sql`insert into guesses select n::text, 1, now() from generate_series(1, 1000) n`);
  await open.db.execute(sql`
    insert into workspace_pending_credits (workspace_id, sheet_id, title)
    select 'kept', 'sheet', 'Title' from generate_series(1, 1000)`);
  const size = sql`select (pg_relation_size('guesses') + pg_relation_size('workspace_pending_credits'))::int as bytes`;
  const bytes = async () => (await open.db.execute(size)).rows[0].bytes;
  expect(await bytes()).toBeGreaterThan(100_000);
  await open.db.execute(sql`delete from guesses`);
  await open.db.execute(sql`delete from workspace_pending_credits`);
  await expect.poll(bytes).toBe(0);
});

test("a table that cannot be vacuumed is reported, and holds up no checkpoint", async () => {
  const value = async (query) => (await open.db.execute(query)).rows[0].value;
  await open.db.execute(sql`create table damaged as select 1 as one`);
  const file = await value(sql`select pg_relation_filepath('damaged') as value`);
  await open.close();
  fs.writeFileSync(join(dataDir, "postgres", file), Buffer.alloc(8192, 0xff));
  fs.rmSync(join(dataDir, "postgres", `${file}_vm`), { force: true });
  const errors = vi.spyOn(log, "error").mockImplementation(() => {});
  onTestFinished(() => errors.mockRestore());
  open = await openEmbedded(dataDir, log, { ...TIMING, checkpointMs: 200 });

  await open.db.execute(sql`insert into guesses values ('after the damage', 1, now())`);
  const written = await value(sql`select pg_current_wal_lsn()::text as value`);
  const isCovered = sql`select redo_lsn >= ${written}::pg_lsn as value from pg_control_checkpoint()`;
  await expect.poll(() => value(isCovered)).toBe(true);
  await expect.poll(() => errors.mock.calls[0]?.[0].error.message).toContain("invalid page");
  await open.db.execute(sql`drop table damaged`);
});

test("a database from a newer release is refused, and so is a folder from another PostgreSQL", async () => {
  await open.db.execute(sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9e12)`);
  await open.close();
  await expect(openDatabase({ DATA_DIR: dataDir }, log)).rejects.toThrow(/^A newer Stackroom has used this database/);

  const versionFile = join(dataDir, "postgres", "PG_VERSION");
  const version = fs.readFileSync(versionFile);
  fs.writeFileSync(versionFile, "99\n");
  await expect(openEmbedded(dataDir, log)).rejects.toThrow(/^Cannot open the database in .* Another release/);
  fs.writeFileSync(versionFile, version);
  open = await openEmbedded(dataDir, log);
  expect(await open.db.$count(workspaces)).toBe(3);
});

test("a DATA_DIR that cannot be a folder is refused with advice", async () => {
  await expect(openEmbedded(join(dataDir, "lock"), log)).rejects.toThrow(/^Cannot keep data in .* Set DATA_DIR/);
});
