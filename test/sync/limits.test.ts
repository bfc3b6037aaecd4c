import { addSheet } from "@stackroom/document";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { LIMITS } from "../../server/limits.ts";
import { updateMessage } from "../../server/sync/protocol.ts";
import { bareClient, firstText, updatesOf } from "../support/sync-client.ts";
import { startSyncServer, type SyncServer } from "../support/sync-server.ts";

let server: SyncServer;
const USUAL = { ...LIMITS };
beforeAll(async () => void (server = await startSyncServer()));
afterEach(() => void Object.assign(LIMITS, USUAL));
afterAll(() => server.stop());

const type = (text: string) => (doc) => firstText(doc).insert(firstText(doc).length, text);

async function workspace(limits: object, text = "") {
  Object.assign(LIMITS, limits);
  const { id, editToken: token, content } = await server.create(text);
  async function send(...edits) {
    const client = await bareClient(server.url, id, { token });
    for (const update of updatesOf(content, ...edits)) client.socket.send(updateMessage(update));
    return client;
  }
  return { id, content, send, stored: () => server.storedText(id) };
}

test("a full document refuses more, and can still shrink", async () => {
  const { send, stored } = await workspace({ documentBytes: 2_000, documentSlackBytes: 100 }, "a".repeat(5_000));
  expect(await (await send(type("b"))).closed).toBe(4413);
  const shrinking = await send((doc) => (firstText(doc).delete(0, 4_999), type("c")(doc)), type("d"));
  await expect.poll(shrinking.saved).toBe(2);
  expect(await stored()).toBe("acd");
});

test("a sheet past the limit is refused", async () => {
  const { send } = await workspace({ sheets: 2 });
  const add = (doc) => addSheet(doc, { kind: "notes", text: "" });
  await expect.poll((await send(add)).saved).toBe(1);
  expect(await (await send(add)).closed).toBe(4413);
});

test("too much that waits for a missing update is not kept", async () => {
  const { content, send, stored } = await workspace({ waitingBytes: 100 });
  const [first, second] = updatesOf(content, type("a"), type("b".repeat(200)));
  const [early, other] = [await send(), await send()];
  early.socket.send(updateMessage(second));
  expect(await early.closed).toBe(1013);
  other.socket.send(updateMessage(first));
  await expect.poll(other.saved).toBe(1);
  expect(await stored()).toBe("a");
});

test.each(["connectionsInRoom", "connections"])("one socket past %s is told to come back", async (limit) => {
  await expect.poll(() => server.sync.stats.connections).toBe(0);
  const { send } = await workspace({ [limit]: 1 });
  const first = await send();
  expect(await (await send()).closed).toBe(1013);
  await first.roundTrip();
});

test("a flood is slowed, and loses nothing", async () => {
  const { send, stored } = await workspace({ messagesInBurst: 5, messagesPerSecond: 20 });
  const client = await send(...Array(40).fill(type("a")));
  await expect.poll(client.saved).toBe(40);
  const counts = client.received.filter(([kind]) => kind === 100);
  expect([await stored(), counts.length > 5]).toEqual(["a".repeat(40), true]);
});

test("a client that stops reading is dropped", async () => {
  const { send } = await workspace({ backlogBytes: 100_000 }, "a".repeat(1_000_000));
  await expect.poll(() => server.sync.stats.connections).toBe(0);
  const { socket } = await send();
  socket.pause();
  for (let asked = 0; asked < 30; asked++) socket.send(Uint8Array.of(0, 0, 1, 0));
  await expect.poll(() => server.sync.stats.connections, { timeout: 15_000 }).toBe(0);
});

test("while the database is down, edits past the memory bound are turned away", async () => {
  const { send, stored } = await workspace({ unsavedBytes: 2_000 });
  const allowWrites = await server.refuseWrites();
  const code = await (await send(...Array(50).fill(type("a")))).closed;
  const { unsavedBytes } = server.sync.stats;
  await allowWrites();
  expect([code, unsavedBytes < 3_000]).toEqual([1013, true]);
  await expect.poll(stored).toBe("aaaa");
});
