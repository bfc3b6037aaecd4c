import { movePlayer, readSheets, renameWorkspace, setSheetDeleted } from "@stackroom/document";
import { eq } from "drizzle-orm";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { versions } from "../../server/db/schema/history.ts";
import { workspaces } from "../../server/db/schema/workspaces.ts";
import { HISTORY } from "../../server/history/limits.ts";
import { Recorder } from "../../server/history/recorder.ts";
import { addPending, listPending, listVersions, loadSnapshot, storeVersion } from "../../server/history/store.ts";
import { thinOut } from "../../server/history/thinning.ts";
import { updateMessage } from "../../server/sync/protocol.ts";
import { bareClient, firstText, stockClient, updatesOf } from "../support/sync-client.ts";
import { startSyncServer, type SyncServer } from "../support/sync-server.ts";

let server: SyncServer;
const defaults = { ...HISTORY };
beforeAll(async () => void (server = await startSyncServer()));
afterEach(() => void Object.assign(HISTORY, defaults));
afterAll(() => server.stop());

/** Oldest first: each version's first text, and then its credits. */
async function story(id) {
  const entries = (await listVersions(server.db, id)).reverse().map(async (version) => {
    const { sheets } = await loadSnapshot(server.db, id, version.id);
    return [sheets[0]?.text, ...version.credits.map(({ author, title }) => `${author}: ${title}`)];
  });
  return Promise.all(entries);
}

async function join({ id, editToken }, name) {
  const client = await stockClient(server.url, id, editToken);
  client.provider.awareness.setLocalStateField("user", { name });
  return { ...client, type: (text) => client.text.insert(client.text.length, text) };
}

test("a version is taken at the start and on closing, with its authors; a player is no change", async () => {
  const workspace = await server.create();
  const clients = [
    await join(workspace, " Ada\0 "),
    await join(workspace, { not: "text" }),
    await join(workspace, "Idle"),
  ];
  const [ada, nameless, idle] = clients;
  movePlayer(idle.doc, readSheets(idle.doc)[0].id, "run", { input: "a", step: 1, by: "Idle" });
  ada.type("b");
  await expect.poll(() => nameless.text.toString()).toBe("S -> ab");
  nameless.type("c");
  await expect.poll(() => server.storedText(workspace.id)).toBe("S -> abc");
  for (const client of clients) client.leave();
  await expect.poll(() => story(workspace.id)).toEqual([["S -> a"], ["S -> abc", "Ada: Grammar", "null: Grammar"]]);
});

test("a first edit is not called saved before its author is written, however slow history is", async () => {
  const { id, editToken: token, content } = await server.create();
  // As a killed server leaves it, so that the version on opening takes a transaction.
  await addPending(server.db, id, { author: "Ben", sheetId: "gone", title: "Old" });
  const transaction = server.db.transaction.bind(server.db);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const slow = vi.spyOn(server.db, "transaction").mockImplementation((work) => released.then(() => transaction(work)));
  onTestFinished(() => (release(), slow.mockRestore()));
  const client = await bareClient(server.url, id, { token });
  client.socket.send(updateMessage(updatesOf(content, (doc) => firstText(doc).insert(6, "b"))[0]));
  await expect.poll(() => server.storedText(id)).toBe("S -> ab");
  await client.roundTrip();
  expect(client.saved()).toBe(0);
  release();
  await expect.poll(client.saved).toBe(1);
  expect([await story(id), await listPending(server.db, id)]).toMatchObject([
    [["S -> a", "Ben: Old"]],
    [{ title: "Grammar" }],
  ]);
});

test.each(["pauseMs", "activityMs"])("a version is taken after %s", async (timer) => {
  HISTORY[timer] = 10;
  const workspace = await server.create();
  (await join(workspace, "Ada")).type("b");
  await expect.poll(() => story(workspace.id)).toEqual([["S -> a"], ["S -> ab", "Ada: Grammar"]]);
});

test.each([
  ["text", ({ text }) => text.delete(0, text.length), ""],
  ["a sheet", ({ doc }) => setSheetDeleted(doc, readSheets(doc)[0].id, true), undefined],
])("deleting %s does not swallow the work before it", async (_, remove, left) => {
  const workspace = await server.create("");
  const ada = await join(workspace, "Ada");
  ada.type("S -> aSb | bSa | SS | c!");
  ada.text.delete(23, 1);
  remove(ada);
  await expect.poll(ada.saved).toBe(4);
  ada.leave();
  await expect
    .poll(() => story(workspace.id))
    .toEqual([[""], ["S -> aSb | bSa | SS | c", "Ada: Grammar"], [left, "Ada: Grammar"]]);
});

test("the server's edit is relayed, stored and shown in lists", async () => {
  const workspace = await server.create();
  const ada = await join(workspace, "Ada");
  const room = await server.sync.rooms.open(workspace.id);
  await room.edit((doc) => (firstText(doc).insert(6, "b"), renameWorkspace(doc, "Renamed")));
  expect(await server.storedText(workspace.id)).toBe("S -> ab");
  await expect.poll(() => ada.text.toString()).toBe("S -> ab");
  ada.leave();
  await room.close();
  const [{ title }] = await server.db.select().from(workspaces).where(eq(workspaces.id, workspace.id));
  expect(title).toBe("Renamed");
});

test("100,000 edits make one small version", async () => {
  const { id } = await server.create("");
  const room = await server.sync.rooms.open(id);
  await room.edit((doc) => {
    const text = firstText(doc);
    for (let i = 0; i < 100_000; i++) text.insert(0, "a");
    text.delete(1, 99_999);
  });
  await room.watcher(Recorder).save();
  expect(await story(id)).toEqual([[""], ["a", "null: Grammar"]]);
});

test("thinning keeps the first, the named and the recent, and passes credits on", async () => {
  HISTORY.recentVersions = 1;
  const { id } = await server.create();
  for (const text of "abcdef") {
    const snapshot = { format: 1, sheets: [{ text }] };
    const credits = [{ author: text, sheetId: "s", title: "G" }];
    await storeVersion(server.db, id, {
      snapshot,
      credits,
      createdAt: new Date(0),
      name: text === "b" ? "Kept" : undefined,
    });
  }
  expect(await story(id)).toEqual([
    ["a", "a: G"],
    ["b", "b: G"],
    ["e", "c: G", "d: G", "e: G"],
    ["f", "f: G"],
  ]);
  await server.db.delete(workspaces).where(eq(workspaces.id, id));
  expect(await server.db.select().from(versions).where(eq(versions.workspaceId, id))).toEqual([]);
});

test("years of versions are thinned to the limit", () => {
  const all = Array.from({ length: 30_000 }, (_, id) => ({ id, name: null, createdAt: new Date(-id * 3_600_000) }));
  expect(all.length - thinOut(all, 0).size).toBe(HISTORY.automaticVersions + 1);
});
