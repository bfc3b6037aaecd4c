import { expect, onTestFinished, test } from "vitest";
import { countCreation } from "../../server/accounts/creations.ts";
import { openDatabase } from "../../server/db/open.ts";
import { guesses } from "../../server/db/schema/accounts.ts";
import { LIMITS } from "../../server/limits.ts";
import { createLog } from "../../server/runtime/log.ts";
import { startServer } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

test("an address may make only so many workspaces and people, whichever process counted them", async () => {
  const env = { PAGES: "off", WORKERS: "1", PROXIES: "1" };
  const first = await startServer({ env });
  onTestFinished(() => first.dispose());
  await first.stop();
  const { db, close } = await openDatabase({ DATA_DIR: first.dataDir, ...first.storage }, createLog("silent"));
  for (const kind of ["workspaces", "people"] as const) await countCreation(db, kind, "192.0.2.1");
  await db.update(guesses).set({ count: LIMITS.creationsByAddress - 1 });
  await close();

  const server = await startServer({ env, dataDir: first.dataDir });
  onTestFinished(() => server.kill());
  const from = (address: string) => ({ "x-forwarded-for": address });
  const [ada, bo] = [visitor(server.url), visitor(server.url)];
  const refusal = (what: string) => ({ status: 429, message: expect.stringContaining(`limit of 10,000 new ${what}`) });
  expect((await ada.ask("workspace.create", { title: "" }, from("192.0.2.1"))).status).toBe(200);
  expect(await ada.ask("workspace.create", { title: "" }, from("192.0.2.1"))).toEqual(refusal("workspaces"));
  expect(await bo.ask("class.create", { name: "Theory" }, from("192.0.2.1"))).toEqual(refusal("guests and accounts"));
  const account = { name: "Bo", email: "bo@example.edu", password: PASSWORD };
  expect(await bo.ask("account.signUp", account, from("192.0.2.1"))).toEqual(refusal("guests and accounts"));
  expect((await bo.ask("workspace.create", { title: "" }, from("192.0.2.2"))).status).toBe(200);
});
