import { sql } from "drizzle-orm";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { rowsOf } from "../../server/db/database.ts";
import { openPostgres } from "../../server/db/postgres.ts";
import { createLog } from "../../server/runtime/log.ts";
import { startPgBouncer } from "../support/pgbouncer.ts";
import { startPostgres } from "../support/postgres.ts";
import { startServer } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

let postgres, bouncer;
beforeAll(async () => {
  postgres = await startPostgres();
  bouncer = await startPgBouncer(await postgres.newDatabase());
});
afterAll(() => (bouncer?.dispose(), postgres.dispose()));

async function serve() {
  const server = await startServer({ env: { PAGES: "off", WORKERS: "1", DATABASE_URL: bouncer.url } });
  onTestFinished(() => server.dispose());
  return server;
}

test("a server migrates and serves through session pooling, and its lock ends with it", async () => {
  const first = await serve();
  const ada = visitor(first.url);
  await ada.create();
  await expect(serve()).rejects.toThrow("Another Stackroom server is using the database");
  await first.kill();
  expect(await ada.at((await serve()).url).list()).toEqual(["Week 1: owner"]);
});

test("its connections have their time limits from their first query", async () => {
  const { db, close } = await openPostgres(bouncer.url, createLog("silent"), 2_000);
  onTestFinished(close);
  const settings = sql`select current_setting('statement_timeout') as query,
    current_setting('idle_in_transaction_session_timeout') as idle`;
  const answers = await Promise.all([1, 2, 3].map(() => rowsOf(db, settings)));
  expect(answers.flat()).toEqual(Array(3).fill({ query: "2s", idle: "2s" }));
});
