// The embedded database in the thread that a server gives it.
import { pathToFileURL } from "node:url";
import { sql } from "drizzle-orm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { rowsOf, type OpenDatabase } from "../../server/db/database.ts";
import { openEmbedded } from "../../server/db/embedded.ts";
import { TIMING } from "../../server/limits.ts";
import { createLog } from "../../server/runtime/log.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { removeFolder } from "../support/scratch.ts";
import { MAIN } from "../support/server-process.ts";

const dataDir = migratedFolder();
let open: OpenDatabase;
beforeAll(async () => {
  open = await openEmbedded(dataDir, createLog("silent"), TIMING, new URL("database.js", pathToFileURL(MAIN)));
  await open.db.execute(sql`create table numbers (n int primary key)`);
});
afterAll(() => removeFolder(dataDir));

const insert = (n: number) => sql`insert into numbers values (${n})`;

test("a transaction that throws is undone, and takes no other query with it", async () => {
  const { db } = open;
  const failure = new Error("Changed my mind.");
  let outside: Promise<unknown> | undefined;
  const undone = db.transaction(async (tx) => {
    await tx.execute(insert(1));
    outside = db.execute(insert(2)).execute();
    await tx.execute(insert(3));
    throw failure;
  });
  await expect(undone).rejects.toBe(failure);
  await outside;
  await db.transaction((tx) => tx.execute(insert(4)));
  expect(await rowsOf(db, sql`select n from numbers order by n`)).toEqual([{ n: 2 }, { n: 4 }]);
});

test("an error keeps its code, and a commit that fails is not taken for done", async () => {
  const twice = sql`insert into numbers values (5), (5)`;
  await expect(open.db.execute(twice)).rejects.toMatchObject({ cause: { code: "23505" } });
  await expect(open.db.transaction((tx) => tx.execute(twice).catch(() => {}))).rejects.toThrow();
});

test("a statement that is sent again follows the schema, and outlasts errors and the many that push it out", async () => {
  const { db } = open;
  const all = () => rowsOf(db, sql`select * from changing where n > ${0}`);
  await db.execute(sql`create table changing as select 1 as n`);
  expect(await all()).toEqual([{ n: 1 }]);
  const undone = db.transaction(async (tx) => {
    await tx.execute(sql`alter table changing add word text default 'ε'`);
    expect(await rowsOf(tx, sql`select * from changing where n > ${0}`)).toEqual([{ n: 1, word: "ε" }]);
    await tx.execute(sql`select 1 / ${0}`);
  });
  await expect(undone).rejects.toMatchObject({ cause: { code: "22012", message: "division by zero" } });
  expect(await all()).toEqual([{ n: 1 }]);
  for (let n = 0; n < 600; n++) await db.execute(sql.raw(`select ${n}`));
  expect(await all()).toEqual([{ n: 1 }]);
  expect(await db.$count(sql`pg_prepared_statements`)).toBeLessThan(410);
});

test("values come back as they went, and statements and the rows that they read are counted", async () => {
  const { db, usage } = open;
  const bytes = Buffer.from([9, 0, 255, 92, 9]).subarray(1, 4);
  const [statements, rowsRead] = [usage.statements(), await usage.rowsRead!()];
  const values = sql`
    select ${bytes}::bytea as bytes, ${"é𝒜".repeat(9_000)}::text as long, ${""}::text as empty, ${null}::int as none,
      ${sql.param(["a,ε", null, '"'])}::text[] as list, ${sql.param([])}::text[] = '{}' as bare, (select count(*) from numbers where n + 0 > 2) as found`;
  expect(await db.transaction((tx) => rowsOf(tx, values))).toEqual([
    {
      bytes: Uint8Array.of(0, 255, 92),
      long: "é𝒜".repeat(9_000),
      empty: "",
      none: null,
      list: ["a,ε", null, '"'],
      bare: true,
      found: 1,
    },
  ]);
  expect([usage.statements() - statements, (await usage.rowsRead!()) - rowsRead]).toEqual([3, 2]);
});

test("a query that comes after its transaction is refused, and holds up no other", async () => {
  const late = await open.db.transaction(async (tx) => ({ tx }));
  await expect(late.tx.execute(insert(7))).rejects.toMatchObject({ cause: { message: "The transaction has ended." } });
  expect(await rowsOf(open.db, sql`select n from numbers where n = 7`)).toEqual([]);
});

test("a query after closing fails, and does not wait for ever", async () => {
  await open.close();
  await expect(open.db.execute(insert(6))).rejects.toMatchObject({
    cause: { message: "The embedded database is closed." },
  });
});
