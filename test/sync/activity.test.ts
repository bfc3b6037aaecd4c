import { readSheets, renameSheet, renameWorkspace } from "@stackroom/document";
import { eq } from "drizzle-orm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { workspaces } from "../../server/db/schema/workspaces.ts";
import { stockClient } from "../support/sync-client.ts";
import { startSyncServer } from "../support/sync-server.ts";

let server;
beforeAll(async () => void (server = await startSyncServer()));
afterAll(() => server.stop());

test("a list has a new title by the time that it is saved", async () => {
  const { id, editToken } = await server.create();
  const { doc, text, saved } = await stockClient(server.url, id, editToken);
  const listed = async () => (await server.db.select().from(workspaces).where(eq(workspaces.id, id)))[0];
  text.insert(6, "b");
  await expect.poll(saved).toBe(2);
  renameWorkspace(doc, "Week 2");
  await expect.poll(saved).toBe(3);
  expect(await listed()).toMatchObject({ title: "Week 2" });
  renameSheet(doc, readSheets(doc)[0].id, "Palindromes");
  await expect.poll(saved).toBe(4);
  expect(await listed()).toMatchObject({ sheetTitles: ["Palindromes"] });
});
