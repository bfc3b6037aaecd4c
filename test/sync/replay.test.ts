import { movePlayer, readCreditedSheet, readSheets, readTake, Replay } from "@stackroom/document";
import { setAnswerWord, UndoHistory } from "@stackroom/document";
import { eq, sql } from "drizzle-orm";
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import * as Y from "yjs";
import { takeParts } from "../../server/db/schema/history.ts";
import { workspaces } from "../../server/db/schema/workspaces.ts";
import { HISTORY } from "../../server/history/limits.ts";
import { ReplayRecorder } from "../../server/history/replay-recorder.ts";
import { appendParts, loadTakes } from "../../server/history/take-store.ts";
import { syncAnswer } from "../../server/sync/protocol.ts";
import { firstText, stockClient } from "../support/sync-client.ts";
import { startSyncServer, type SyncServer } from "../support/sync-server.ts";

let server: SyncServer;
const defaults = { ...HISTORY };
beforeAll(async () => void (server = await startSyncServer()));
// The tests say when takes are written.
beforeEach(() => void (HISTORY.replayWriteMs = 3_600_000));
afterEach(() => void Object.assign(HISTORY, defaults));
afterAll(() => server.stop());

async function join({ id, editToken }, name) {
  const client = await stockClient(server.url, id, editToken);
  client.provider.awareness.setLocalStateField("user", { name });
  await expect.poll(client.saved).toBe(1);
  async function edit(change) {
    const before = client.saved();
    change(client.doc);
    await expect.poll(client.saved, { interval: 5 }).toBeGreaterThan(before);
  }
  return { ...client, edit, type: (text) => edit(() => client.text.insert(client.text.length, text)) };
}

const store = async (id) => (await server.sync.rooms.open(id)).watcher(ReplayRecorder).store();
const rowsOf = (id) => server.db.$count(takeParts, eq(takeParts.workspaceId, id));
const closed = () => expect.poll(() => server.sync.rooms.size).toBe(0);

/** Each step as "who: text", with the text's runs marked by their authors. It is read backwards, as a scrub may. */
async function story(id) {
  await store(id);
  const takes = (await loadTakes(server.db, id)).map((bytes) => readTake(bytes));
  const present = (await server.sync.rooms.open(id)).read((doc) => doc);
  const replay = await Replay.of(takes, present);
  const tell = (step) => {
    const { runs } = replay.read(step, (doc) => readCreditedSheet(doc, readSheets(doc)[0].id, replay.authors));
    const text = runs.map(({ text, author }) => (author ? `[${author} ${text}]` : text)).join("");
    return `${step.author ?? step.kind}: ${text}`;
  };
  return replay.steps.toReversed().map(tell).toReversed();
}

test("each edit is a step with its author, deleted text and undos too, from one visit to the next", async () => {
  const workspace = await server.create("S");
  const [ada, ben] = [await join(workspace, "Ada"), await join(workspace, "Ben")];
  const undo = new UndoHistory(ben.doc);
  await ada.type("ab");
  await ada.edit((doc) => movePlayer(doc, readSheets(doc)[0].id, "run", { input: "a", step: 1, by: "Ada" }));
  await expect.poll(() => ben.text.toString()).toBe("Sab");
  await ben.edit(() => ben.text.delete(1, 1));
  await ben.edit(() => undo.undo());
  for (const client of [ada, ben]) client.leave();
  await closed();
  const cy = await join(workspace, "Cy");
  await cy.edit((doc) => setAnswerWord(doc, "exercise", "inside", 0, "ab"));
  await cy.type("c");
  expect(await story(workspace.id)).toEqual([
    "start: S",
    "Ada: S[Ada ab]",
    "Ben: S[Ada b]",
    "Ben: S[Ben a][Ada b]",
    "Cy: S[Ben a][Ada b]",
    "Cy: S[Ben a][Ada b][Cy c]",
  ]);
});

test("all rooms are written in one statement, and one that is only looked at writes nothing", async () => {
  const [idle, ...busy] = [await server.create(), await server.create(), await server.create()];
  const looker = await join(idle, "Idle");
  const clients = [await join(busy[0], "Ada"), await join(busy[1], "Ben")];
  const round = async () => {
    await looker.edit((doc) => movePlayer(doc, "sheet", "run", { input: `${Math.random()}`, step: 1, by: "Idle" }));
    for (const client of [...clients, ...clients]) await client.type("a");
  };
  await round();
  await store(busy[0].id);
  await round();
  const execute = vi.spyOn(server.db, "execute");
  onTestFinished(() => execute.mockRestore());
  await store(busy[0].id);
  expect(execute).toHaveBeenCalledOnce();
  expect(await Promise.all([idle, ...busy].map(({ id }) => rowsOf(id)))).toEqual([0, 2, 2]);
  HISTORY.replayWriteMs = 1;
  await clients[0].type("a");
  await expect.poll(() => rowsOf(busy[0].id)).toBe(3);
});

test("a lost part leaves a gap, and what a classmate's page sends again is not credited to them", async () => {
  const workspace = await server.create("S");
  const ada = await join(workspace, "Ada");
  for (const text of "abc") await ada.type(text).then(() => store(workspace.id));
  await server.db.delete(takeParts).where(sql`workspace_id = ${workspace.id} and part = 1`);
  // Ada's page has an edit and a deletion of Ben's that a killed server showed her, and did not store.
  const bens = new Y.Doc();
  Y.applyUpdate(bens, Y.encodeStateAsUpdate(ada.doc));
  ada.leave();
  await closed();
  const again = await join(workspace, "Ada");
  for (const edit of [() => firstText(bens).insert(4, "!"), () => firstText(bens).delete(0, 1)]) {
    edit();
    await again.edit(() => again.provider.ws.send(syncAnswer(Y.encodeStateAsUpdate(bens))));
  }
  expect(await story(workspace.id)).toEqual([
    "start: S",
    "Ada: S[Ada a]",
    "gap: S[Ada abc]",
    "catch-up: S[Ada abc]!",
    "catch-up: [Ada abc]!",
  ]);
});

test("the oldest takes go when there are too many bytes, and all go with age or with their workspace", async () => {
  Object.assign(HISTORY, { takeBytes: 100, replayBytes: 2_000 });
  const [workspace, old] = [await server.create("S"), await server.create()];
  const part = { take: 1, part: 0, startedAt: new Date(Date.now() - HISTORY.replayMs - 1), data: Buffer.of(1) };
  await appendParts(
    server.db,
    [old.id, "deleted"].map((workspaceId) => ({ ...part, workspaceId })),
  );
  expect([await rowsOf(old.id), await loadTakes(server.db, old.id)]).toEqual([1, []]);
  const ada = await join(workspace, "Ada");
  // Takes keep their order though they begin within a millisecond.
  vi.setSystemTime(Date.now());
  onTestFinished(() => void vi.useRealTimers());
  for (let i = 0; i < 150; i++) ada.text.insert(ada.text.length, "a");
  await expect.poll(ada.saved).toBe(151);
  const steps = await story(workspace.id);
  expect(Buffer.concat(await loadTakes(server.db, workspace.id)).length).toBeLessThan(2_000);
  expect(steps.length).toBeGreaterThan(5);
  expect(steps.slice(1)).toEqual(steps.slice(1).map((_, i) => `Ada: S[Ada ${"a".repeat(152 - steps.length + i)}]`));
  await server.db.delete(workspaces).where(eq(workspaces.id, workspace.id));
  expect([await rowsOf(old.id), await rowsOf(workspace.id)]).toEqual([0, 0]);
});

test("a long take reads the same at every step, and a document that is too large is not recorded", async () => {
  const workspace = await server.create("S");
  const ada = await join(workspace, "Ada");
  for (let i = 0; i < 250; i++) ada.text.insert(ada.text.length, "a");
  await expect.poll(ada.saved).toBe(251);
  const typed = Array.from({ length: 250 }, (_, i) => `Ada: S[Ada ${"a".repeat(i + 1)}]`);
  expect(await story(workspace.id)).toEqual(["start: S", ...typed]);

  HISTORY.replayedDocumentBytes = 10;
  const large = await server.create("S");
  await (await join(large, "Ada")).type("a");
  expect([await story(large.id), await rowsOf(large.id)]).toEqual([["start: Sa"], 0]);
});
