import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { Feed } from "../../server/classroom/feed.ts";
import { openDatabase } from "../../server/db/open.ts";
import { LocalPubSub } from "../../server/pubsub/pubsub.ts";
import { createLog } from "../../server/runtime/log.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { removeFolder } from "../support/scratch.ts";

test("a query that a class's pages share runs once, and again when it is forgotten", async () => {
  const DATA_DIR = migratedFolder();
  const { db, close } = await openDatabase({ DATA_DIR }, createLog("silent"));
  onTestFinished(() => close().finally(() => removeFolder(DATA_DIR)));
  await db.execute(sql`create sequence runs`);
  const feed = new Feed(db, new LocalPubSub(), "class", () => {});
  onTestFinished(feed.listen({ wake() {} }));
  const read = () => feed.shared("plan", "runs", () => db.select({ run: sql`nextval('runs')::int` }).from(sql`now()`));

  expect(await Promise.all([read(), read(), read()])).toEqual(Array(3).fill([{ run: 1 }]));
  feed.forget();
  expect(await read()).toEqual([{ run: 2 }]);
});
