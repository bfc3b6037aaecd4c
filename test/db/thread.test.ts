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

test("a query after closing fails, and does not wait for ever", async () => {
  await open.close();
  await expect(open.db.execute(insert(6))).rejects.toMatchObject({
    cause: { message: "The embedded database is closed." },
  });
});
