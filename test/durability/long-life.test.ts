// What opening a workspace reads after a long life. No test here looks at a clock.
import { create, int32, type PRNG } from "lib0/prng";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as Y from "yjs";
import { listVersions, loadSnapshot } from "../../server/history/store.ts";
import { HISTORY } from "../../server/history/limits.ts";
import { LIMITS, TIMING } from "../../server/limits.ts";
import { updateMessage } from "../../server/sync/protocol.ts";
import { loadUpdates } from "../../server/sync/update-store.ts";
import { bareClient, firstText } from "../support/sync-client.ts";
import { startSyncServer, type SyncServer } from "../support/sync-server.ts";

const [VISITS, EDITS_IN_VISIT] = [500, 200];
const MAX_TEXT_LENGTH = 1_000;

let server: SyncServer;
beforeAll(async () => {
  server = await startSyncServer();
  TIMING.quietRoomMs = 500;
  server.timing.idleRoomMs = 1_000;
});
afterAll(() => server.stop());

/** Types rules a key at a time between other rules, mends a slip now and then, and deletes old rules to make room. */
function* keystrokes(text: Y.Text, random: PRNG): Generator<void, never> {
  const lineStart = () => text.toString().lastIndexOf("\n", int32(random, 0, text.length)) + 1;
  for (;;) {
    let at = lineStart();
    for (const key of "S -> a S b | b S a | S S\n") {
      if (int32(random, 0, 19) === 0) {
        yield text.insert(at, "x");
        yield text.delete(at, 1);
      }
      yield text.insert(at++, key);
    }
    const from = lineStart();
    const length = text.toString().indexOf("\n", from) + 1 - from;
    if (text.length > MAX_TEXT_LENGTH && length > 0) yield text.delete(from, length);
  }
}

async function author() {
  const { id, editToken, content } = await server.create();
  const doc = new Y.Doc();
  Y.applyUpdate(doc, content);
  const keys = keystrokes(firstText(doc), create(1));
  /** Each visit is a new client, as it is for a page that is loaded again. */
  async function visit(edit: () => void, edits = 1, { inOneMessage = false } = {}): Promise<void> {
    const client = await bareClient(server.url, id, { token: editToken });
    const updates: Uint8Array[] = [];
    const collect = (update: Uint8Array) => updates.push(update);
    doc.clientID = new Y.Doc().clientID;
    doc.on("update", collect);
    for (let count = 0; count < edits; count++) edit();
    doc.off("update", collect);
    const messages = inOneMessage ? [Y.mergeUpdates(updates)] : updates;
    for (const update of messages) client.socket.send(updateMessage(update));
    await expect.poll(client.saved).toBe(messages.length);
    client.socket.close();
  }
  return { id, text: firstText(doc), visit, press: () => void keys.next() };
}

async function readToOpen(id: string) {
  await expect.poll(() => server.sync.rooms.size).toBe(0);
  const rows = await loadUpdates(server.db, id);
  return { rows: rows.length, bytes: rows.reduce((sum, row) => sum + row.length, 0) };
}

test("100,000 edits from 500 visits open as one small row, and their history works", async () => {
  const { id, text, visit, press } = await author();
  // To keep the test short, all visits but the last ten send their edits as a page does that was offline.
  for (let left = VISITS; left > 0; left--) await visit(press, EDITS_IN_VISIT, { inOneMessage: left > 10 });
  const { rows, bytes } = await readToOpen(id);
  expect(rows).toBeLessThanOrEqual(1 + LIMITS.updatesAtRest);
  // Yjs keeps a mark for each run of deleted text, so that a copy that was offline all along can still merge.
  expect(bytes).toBeLessThan(VISITS * EDITS_IN_VISIT);
  expect(await server.storedText(id)).toBe(text.toString());

  const versions = await listVersions(server.db, id);
  expect(versions.length).toBeGreaterThan(HISTORY.recentVersions);
  expect(versions.length).toBeLessThanOrEqual(1 + HISTORY.automaticVersions);
  const textAt = async (index: number) => (await loadSnapshot(server.db, id, versions.at(index)!.id))!.sheets[0];
  expect([await textAt(0), await textAt(-1)]).toMatchObject([{ text: text.toString() }, { text: "S -> a" }]);
});

test("visits too short to reach the threshold are compacted all the same", async () => {
  const { id, text, visit, press } = await author();
  for (const expected of [31, 1]) {
    await visit(press, 30);
    expect((await readToOpen(id)).rows).toBe(expected);
  }
  expect(await server.storedText(id)).toBe(text.toString());
});

test("a large paste that was deleted again is not read for ever", async () => {
  const { id, text, visit } = await author();
  await visit(() => text.insert(0, "a".repeat(90_000)));
  await visit(() => text.delete(0, 90_000));
  expect((await readToOpen(id)).bytes).toBeLessThan(1_000);
});
