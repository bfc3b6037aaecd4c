// Deleting, undoing and making room, through real sockets.
import { readPda } from "@stackroom/automata";
import * as document from "@stackroom/document";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import * as Y from "yjs";
import { Recorder } from "../../server/history/recorder.ts";
import { listVersions, loadSnapshot } from "../../server/history/store.ts";
import { LIMITS } from "../../server/limits.ts";
import { replay } from "../../server/sync/integrate.ts";
import { updateMessage } from "../../server/sync/protocol.ts";
import { loadUpdates } from "../../server/sync/update-store.ts";
import { bareClient } from "../support/sync-client.ts";
import { startSyncServer } from "../support/sync-server.ts";

const { addSheet, readMachine, readSheets, removeParts, setSheetDeleted, textOf, updateState } = document;

let server;
const USUAL = { ...LIMITS };
beforeAll(async () => void (server = await startSyncServer()));
afterEach(() => void Object.assign(LIMITS, USUAL));
afterAll(() => server.stop());

const sizeOf = (doc) => Y.encodeStateAsUpdate(doc).length;
const chain = (length) =>
  readPda(`start: q0\n${Array.from({ length }, (_, i) => `q${i} -> q${i + 1}: a, ε -> A`).join("\n")}`).pda;

async function workspace() {
  const { id, editToken: token, content } = await server.create();
  const stored = async () => replay(await loadUpdates(server.db, id));
  /** Connects, sends all that this copy has, and takes the server's. Resolves to "saved" or a close code. */
  async function sync(doc) {
    const client = await bareClient(server.url, id, { token });
    let outcome;
    void client.closed.then((code) => (outcome ??= code));
    client.socket.send(updateMessage(Y.encodeStateAsUpdate(doc)));
    await expect.poll(() => (outcome ??= client.saved() ? "saved" : undefined)).toBeDefined();
    Y.applyUpdate(doc, Y.encodeStateAsUpdate(await stored()), "remote");
    return outcome;
  }
  async function named() {
    await (await server.sync.rooms.open(id)).watcher(Recorder).settled;
    const versions = (await listVersions(server.db, id)).filter(({ name }) => name);
    return Promise.all(versions.map(async (one) => ({ ...one, ...(await loadSnapshot(server.db, id, one.id)) })));
  }
  // One random id in 16 is a byte shorter, in every place that names it, and these tests count bytes.
  return { ada: Object.assign(replay([content]), { clientID: 2 ** 31 }), stored, sync, named };
}

test("an edit to a state that was deleted meanwhile is kept in history, once", async () => {
  const { ada, stored, sync, named } = await workspace();
  const pda = addSheet(ada, { kind: "pda", pda: chain(1) });
  await sync(ada);
  const [ben, state] = [await stored(), readMachine(ada, pda).states[1].id];
  updateState(ben, pda, state, { name: "end" });
  removeParts(ada, pda, [state]);
  await sync(ada);
  expect(await named()).toEqual([]);
  await sync(ben);
  await named();
  document.renameSheet(ada, pda, "Later");
  await sync(ada);
  const [version, ...others] = await named();
  expect([version.name, others]).toEqual(["With edits to the deleted state end", []]);
  expect(version.sheets[1].machine).toMatchObject({ states: [{}, { name: "end" }], transitions: [{}] });
  expect(readMachine(await stored(), pda).states).toHaveLength(1);
});

test("an undo does not win over a classmate's offline edit of the same field", async () => {
  const { ada, stored, sync } = await workspace();
  const pda = addSheet(ada, { kind: "pda", pda: chain(1) });
  const [history, state] = [new document.UndoHistory(ada), readMachine(ada, pda).states[1].id];
  updateState(ada, pda, state, { name: "ada" });
  await sync(ada);
  const ben = Object.assign(await stored(), { clientID: 0 });
  updateState(ben, pda, state, { name: "ben" });
  history.undo();
  await sync(ada);
  await sync(ben);
  expect(readMachine(await stored(), pda).states[1].name).toBe("ben");
});

test.each([
  ["text", { kind: "notes", text: "x".repeat(15_000) }],
  ["a machine", { kind: "pda", pda: chain(40) }],
])("a deleted sheet of %s makes room, and comes back from history with its comment", async (_, sheet) => {
  const { ada, stored, sync, named } = await workspace();
  const old = addSheet(ada, sheet);
  document.startThread(ada, old, null, { author: "Ben", time: 1, text: "Why?" });
  const was = document.takeSnapshot(ada).sheets[1];
  Object.assign(LIMITS, { documentBytes: sizeOf(ada) + 100, documentSlackBytes: 100 });
  expect(await sync(ada)).toBe("saved");
  const fresh = addSheet(ada, { kind: "notes", text: "y".repeat(8_000) });
  expect(await sync(ada)).toBe(4413);
  setSheetDeleted(ada, old, true);
  expect(await sync(ada)).toBe("saved");
  await expect.poll(async () => sizeOf(await stored())).toBeLessThan(LIMITS.documentBytes);
  const doc = await stored();
  expect([textOf(doc, fresh).length, document.isCleared(doc, old)]).toEqual([8_000, true]);

  const [{ sheets }] = await named();
  const kept = sheets.find(({ id }) => id === old);
  document.restoreSheet(doc, kept);
  expect(document.takeSnapshot(doc).sheets[1]).toEqual(was);
  expect(document.readThreads(doc, old)).toHaveLength(1);
});

test("past the limit every kind of deletion is taken, and nothing more", async () => {
  const { ada, sync } = await workspace();
  const [pda, empty] = [addSheet(ada, { kind: "pda", pda: chain(30) }), addSheet(ada, { kind: "notes", text: "" })];
  const thread = document.startThread(ada, pda, null, { author: "Ben", time: 1, text: "?" });
  await sync(ada);
  Object.assign(LIMITS, { documentBytes: sizeOf(ada) - 2_000, documentSlackBytes: 1_000 });
  const [history, text] = [new document.UndoHistory(ada, { captureTimeout: 0 }), textOf(ada, readSheets(ada)[0].id)];
  const { states, transitions } = readMachine(ada, pda);
  for (const remove of [
    () => removeParts(ada, pda, [transitions[0].id]),
    () => removeParts(ada, pda, [states[5].id]),
    () => setSheetDeleted(ada, empty, true),
    () => document.markThread(ada, pda, thread, "deleted", true),
    () => text.delete(1, 1),
  ]) {
    remove();
    expect(await sync(ada), String(remove)).toBe("saved");
  }
  text.insert(0, "more");
  expect(await sync(ada)).toBe(4413);
  history.undo();
  expect(await sync(ada)).toBe("saved");
});

test("a workspace that is filled and emptied again and again is never full", async () => {
  const { ada, sync, stored } = await workspace();
  Object.assign(LIMITS, { documentBytes: 4_000, documentSlackBytes: 400 });
  for (let round = 0; round < 25; round++) {
    const id = addSheet(ada, { kind: "notes", text: "x".repeat(2_000) });
    expect(await sync(ada)).toBe("saved");
    setSheetDeleted(ada, id, true);
    expect(await sync(ada)).toBe("saved");
  }
  // An edit that arrives during a clearing starts no other, so what it deleted waits for the next edit.
  async function sizeAfterEdit() {
    document.renameWorkspace(ada, document.readTitle(ada) === "a" ? "b" : "a");
    expect(await sync(ada)).toBe("saved");
    return sizeOf(await stored());
  }
  await expect.poll(sizeAfterEdit, { interval: 200 }).toBeLessThan(4_400);
});
