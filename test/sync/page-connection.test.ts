// The page's own client against the real endpoint: "Saved" must mean committed.
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { pageClient } from "../support/page-client.ts";
import { firstText } from "../support/sync-client.ts";
import { startSyncServer } from "../support/sync-server.ts";

let server;
beforeAll(async () => void (server = await startSyncServer()));
afterAll(() => server.stop());

const connect = (id, token) => pageClient(server.url, id, token);

test("the status says why for as long as the database refuses a deletion", async () => {
  const { id, editToken } = await server.create("S -> ab");
  const { doc, connection, status } = connect(id, editToken);
  await expect.poll(status).toBe("saved");
  const allowWrites = await server.refuseWrites();
  onTestFinished(allowWrites);
  firstText(doc).delete(6, 1);
  await expect.poll(() => server.logged.length).toBeGreaterThan(0);
  expect(connection.getState()).toMatchObject({ unsaved: true });
  await expect
    .poll(connection.getState)
    .toMatchObject({ status: "stalled", trouble: expect.stringMatching(/database/) });
  expect(server.sync.stats).toMatchObject({ isStoring: false });
  await allowWrites();
  await expect.poll(status).toBe("saved");
  expect(await server.storedText(id)).toBe("S -> a");
  expect([connection.getState().trouble, server.sync.stats.isStoring]).toEqual([null, true]);
});

test("an edit made between two sockets is stored before the status is saved again", async () => {
  const { id, editToken } = await server.create("S -> a");
  const { doc, connection, status } = connect(id, editToken);
  await expect.poll(status).toBe("saved");
  connection.reconnect();
  firstText(doc).insert(6, "b");
  expect(connection.getState()).toMatchObject({ status: "offline", unsaved: true });
  await expect.poll(status).toBe("saved");
  expect(await server.storedText(id)).toBe("S -> ab");
});

test("a classmate's presence is not sent back", async () => {
  const { id, editToken } = await server.create();
  const [one, two] = [connect(id, editToken), connect(id, editToken)];
  await expect.poll(() => [one.status(), two.status()]).toEqual(["saved", "saved"]);
  const before = two.sent.length;
  one.connection.awareness.setLocalStateField("sheet", "here");
  await expect.poll(() => two.connection.awareness.getStates().get(one.doc.clientID)).toEqual({ sheet: "here" });
  expect(two.sent.slice(before)).toEqual([]);
});

test("after a reconnect, classmates see each other without waiting for a heartbeat", async () => {
  const { id, editToken } = await server.create();
  const [one, two] = [connect(id, editToken), connect(id, editToken)];
  const headCounts = () => [one, two].map(({ connection }) => connection.awareness.getStates().size);
  // Without its timer, an awareness does not repeat itself every 15 s.
  for (const { awareness } of [one.connection, two.connection]) {
    clearInterval(awareness._checkInterval);
    awareness.setLocalStateField("sheet", "here");
  }
  await expect.poll(headCounts).toEqual([2, 2]);
  one.connection.reconnect();
  await expect.poll(one.status).toBe("saved");
  await expect.poll(headCounts).toEqual([2, 2]);
});

test("a wrong token is a refusal, not a wait", async () => {
  const { connection } = connect((await server.create()).id, "wrong");
  await expect.poll(() => connection.getState().refusal?.code).toBe(4401);
});
