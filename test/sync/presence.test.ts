import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { LIMITS, TIMING } from "../../server/limits.ts";
import { presenceMessage, readMessage } from "../../server/sync/protocol.ts";
import { bareClient, stockClient } from "../support/sync-client.ts";
import { startSyncServer, type SyncServer } from "../support/sync-server.ts";

let server: SyncServer;
beforeAll(async () => void (server = await startSyncServer()));
afterAll(() => server.stop());

const say = (clientId: number, clock: number, json: string) =>
  presenceMessage([{ clientId, clock, state: Buffer.from(json) }]);

const heardBy = ({ received }: { received: Buffer[] }) =>
  received
    .map(readMessage)
    .flatMap((message) => (message.type === "presence" ? message.entries : []))
    .map(({ clientId, clock, state }) => `${clientId} ${clock} ${Buffer.from(state)}`);

async function roomOfThree() {
  const { id, viewToken } = await server.create();
  const join = () => bareClient(server.url, id, { token: viewToken });
  return { join, ada: await join(), bob: await join(), witness: await join() };
}

test("a connection speaks for one id: echoes, another's id and a second id go nowhere", async () => {
  const { ada, bob, witness, join } = await roomOfThree();
  ada.socket.send(say(1, 1, '{"name":"Ada"}'));
  await ada.roundTrip();
  bob.socket.send(say(1, 1, '{"name":"Ada"}'));
  bob.socket.send(say(1, 9, '{"name":"Not Ada"}'));
  bob.socket.send(say(2, 1, '{"name":"Bob"}'));
  bob.socket.send(say(1, 9, "null"));
  bob.socket.send(say(3, 1, "{}"));
  await bob.roundTrip();
  const latecomer = await join();
  for (const client of [witness, latecomer]) {
    await client.roundTrip();
    expect(heardBy(client)).toEqual(['1 1 {"name":"Ada"}', '2 1 {"name":"Bob"}']);
  }
});

test("whoever leaves is announced as gone, and a late echo does not bring them back", async () => {
  const { ada, bob, witness } = await roomOfThree();
  ada.socket.send(say(1, 4, "{}"));
  ada.socket.close();
  await expect.poll(() => heardBy(witness)).toHaveLength(2);
  bob.socket.send(say(1, 4, "{}"));
  await bob.roundTrip();
  await witness.roundTrip();
  expect(heardBy(witness)).toEqual(["1 4 {}", "1 4 null"]);
});

test.each([
  ["no JSON", "{"],
  ["no object", "5"],
  ["too large", JSON.stringify({ name: "x".repeat(LIMITS.presenceBytes) })],
])("a state that is %s reaches nobody", async (_name, json) => {
  const { ada, witness } = await roomOfThree();
  ada.socket.send(say(1, 1, json));
  expect(await ada.closed).toBe(4400);
  await witness.roundTrip();
  expect(heardBy(witness)).toEqual([]);
});

test("a stock client that reconnects is seen again at once", async () => {
  const { id, editToken } = await server.create();
  const [ada, bob] = [await stockClient(server.url, id, editToken), await stockClient(server.url, id, editToken)];
  const seen = () => bob.provider.awareness.getStates().get(ada.doc.clientID);
  ada.provider.awareness.setLocalState({ name: "Ada" });
  await expect.poll(seen).toEqual({ name: "Ada" });
  // Its own renewal would mend this too, but only after 15 s.
  clearInterval(ada.provider.awareness._checkInterval);
  ada.provider.ws!.close();
  await expect.poll(seen).toBeUndefined();
  await expect.poll(seen).toEqual({ name: "Ada" });
});

test("a lone client keeps hearing from the server, and one that has vanished is dropped", async () => {
  server.timing.heartbeatMs = 200;
  onTestFinished(() => void (server.timing.heartbeatMs = TIMING.heartbeatMs));
  const { id, viewToken } = await server.create();
  const lone = await bareClient(server.url, id, { token: viewToken });
  await expect.poll(() => lone.received.length).toBeGreaterThan(5);
  await expect.poll(() => server.sync.rooms.size).toBe(1);
  lone.socket.pause();
  await expect.poll(() => server.sync.rooms.size).toBe(0);
});
