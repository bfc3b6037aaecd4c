// Two endpoints on one database, with messages between them that a test can lose.
import { eq } from "drizzle-orm";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { workspaceLinks, workspaces } from "../../server/db/schema/workspaces.ts";
import { LocalPubSub, type PubSub } from "../../server/pubsub/pubsub.ts";
import { updateMessage } from "../../server/sync/protocol.ts";
import { compactUpdates, loadUpdates } from "../../server/sync/update-store.ts";
import { bareClient, firstText, stockClient, updatesOf } from "../support/sync-client.ts";
import { startSyncServer, type SyncServer } from "../support/sync-server.ts";

let server: SyncServer;
beforeAll(async () => void (server = await startSyncServer()));
afterAll(() => server.stop());

const NEVER = 3_600_000;

async function twoProcesses(timing = {}) {
  const [locals, gaps] = [[new LocalPubSub(), new LocalPubSub()], new Set<() => void>()];
  const broker = { isDown: false, gap: () => gaps.forEach((listener) => listener()) };
  const pubsubOf = (own: number): PubSub => ({
    isShared: true,
    isConnected: true,
    subscribe: (topic, listener) => locals[own].subscribe(topic, listener),
    subscribed: async () => {},
    onGap: (listener) => (gaps.add(listener), () => gaps.delete(listener)),
    publish(topic, message) {
      locals[own].publish(topic, message);
      const json = JSON.stringify(message);
      if (!broker.isDown) setImmediate(() => locals[1 - own].publish(topic, JSON.parse(json)));
    },
  });
  const own = { ...server.timing, peerBeatMs: NEVER, ...timing };
  const [a, b] = [await server.addEndpoint(pubsubOf(0), own), await server.addEndpoint(pubsubOf(1), own)];
  onTestFinished(async () => void (await Promise.all([a.sync.close(), b.sync.close()])));
  const workspace = await server.create();
  return { a, b, broker, ...workspace, join: ({ url }) => stockClient(url, workspace.id, workspace.editToken) };
}

test("edits and presence cross, and an edit is stored once", async () => {
  const { a, b, id, join } = await twoProcesses();
  const ada = await join(a);
  ada.provider.awareness.setLocalState({ name: "Ada" });
  const bob = await join(b);
  const seen = () => bob.provider.awareness.getStates().get(ada.doc.clientID);
  await expect.poll(seen).toEqual({ name: "Ada" });
  ada.text.insert(6, "b");
  await expect.poll(() => bob.text.toString()).toBe("S -> ab");
  bob.text.insert(7, "c");
  await expect.poll(() => ada.text.toString()).toBe("S -> abc");
  expect(await loadUpdates(server.db, id)).toHaveLength(3);
  ada.provider.shouldConnect = false;
  ada.provider.ws!.close();
  await expect.poll(seen).toBeUndefined();
});

test("an uncommitted edit stays in its process, so a repeat of it elsewhere waits for a commit of its own", async () => {
  const { a, b, id, editToken: token, content, join } = await twoProcesses();
  const allowWrites = await server.refuseWrites();
  onTestFinished(allowWrites);
  const [update] = updatesOf(content, (doc) => firstText(doc).insert(6, "b"));
  const first = await bareClient(a.url, id, { token });
  first.socket.send(updateMessage(update));
  await first.roundTrip();
  const [late, second] = [await join(b), await bareClient(b.url, id, { token })];
  expect(late.text.toString()).toBe("S -> a");
  second.socket.send(updateMessage(update));
  await second.roundTrip();
  expect([second.saved(), b.sync.stats.unsavedBytes > 0]).toEqual([0, true]);
  await allowWrites();
  await expect.poll(second.saved).toBe(1);
  expect([late.text.toString(), await server.storedText(id)]).toEqual(["S -> ab", "S -> ab"]);
});

test("after a gap a room catches up, even with a compacted log, and a revoked link is noticed", async () => {
  const { a, b, broker, id, viewToken, join } = await twoProcesses();
  const [ada, bob, viewer] = [await join(a), await join(b), await bareClient(b.url, id, { token: viewToken })];
  broker.isDown = true;
  ada.text.insert(6, "b");
  await expect.poll(() => server.storedText(id)).toBe("S -> ab");
  await compactUpdates(server.db, id);
  await server.db.delete(workspaceLinks).where(eq(workspaceLinks.token, viewToken));
  await a.sync.recheck({ workspaceId: id });
  await viewer.roundTrip();
  expect(bob.text.toString()).toBe("S -> a");
  broker.isDown = false;
  broker.gap();
  await expect.poll(() => bob.text.toString()).toBe("S -> ab");
  expect(await viewer.closed).toBe(4401);
});

test("when a process falls silent, its people leave and its unannounced commit arrives", async () => {
  const { a, b, broker, join } = await twoProcesses({ peerBeatMs: 100 });
  const [ada, bob] = [await join(a), await join(b)];
  ada.provider.awareness.setLocalState({ name: "Ada" });
  const seen = () => bob.provider.awareness.getStates().get(ada.doc.clientID);
  await expect.poll(seen).toEqual({ name: "Ada" });
  clearInterval(ada.provider.awareness._checkInterval);
  broker.isDown = true;
  ada.text.insert(6, "b");
  await expect.poll(seen).toBeUndefined();
  await expect.poll(() => bob.text.toString(), { timeout: 20_000 }).toBe("S -> ab");
  broker.isDown = false;
  await expect.poll(seen).toEqual({ name: "Ada" });
});

test("the server's own read sees a commit that was never announced", async () => {
  const { a, b, broker, id, join } = await twoProcesses();
  await join(b);
  broker.isDown = true;
  await (await a.sync.rooms.open(id)).edit((doc) => firstText(doc).insert(6, "b"));
  expect((await b.sync.rooms.open(id)).read((doc) => firstText(doc).toString())).toBe("S -> ab");
});

test("a revoked link and a deletion reach the other process", async () => {
  const { a, b, id, editToken, viewToken } = await twoProcesses();
  const viewer = await bareClient(b.url, id, { token: viewToken });
  const editor = await bareClient(b.url, id, { token: editToken });
  await server.db.delete(workspaceLinks).where(eq(workspaceLinks.token, viewToken));
  await a.sync.recheck({ workspaceId: id });
  expect(await viewer.closed).toBe(4401);
  await server.db.delete(workspaces).where(eq(workspaces.id, id));
  await a.sync.rooms.discard(id);
  expect(await editor.closed).toBe(4401);
});
