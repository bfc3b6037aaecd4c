// What changes while a socket is being let in must count for it, and for no other.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bareClient } from "../support/sync-client.ts";
import { startSyncServer } from "../support/sync-server.ts";

let server;
beforeAll(async () => void (server = await startSyncServer()));
afterAll(() => server.stop());

/** How often Ada is looked up, if `change` happens during her first five lookups. */
async function lookupsDuring(change) {
  const { id, editToken } = await server.create();
  let lookups = 0;
  async function identify() {
    if (++lookups <= 5) await change(id);
    return { id: "ada", name: "Ada" };
  }
  const door = createServer().on("upgrade", (req, socket, head) =>
    server.sync.upgrade({ req, socket, head, id, params: new URLSearchParams({ token: editToken }), identify }),
  );
  onTestFinished(() => void door.close());
  await once(door.listen(0, "127.0.0.1"), "listening");
  await (await bareClient(`http://127.0.0.1:${door.address().port}`, id, {})).roundTrip();
  return lookups;
}

test.each([
  ["someone else joins a class", 1, () => server.sync.replaceUser("bo", { id: "bo", name: "Bo" })],
  ["someone else signs out", 1, () => server.sync.recheck({ userId: "bo" })],
  ["another workspace's access changes", 1, () => server.sync.recheck({ workspaceId: "other" })],
  ["its person is renamed", 6, () => server.sync.replaceUser("ada", { id: "ada", name: "A." })],
  ["its person signs out", 6, () => server.sync.recheck({ userId: "ada" })],
  ["its workspace's access changes", 6, (workspaceId) => server.sync.recheck({ workspaceId })],
])("while %s, a socket is judged %i time(s)", async (_, lookups, change) => {
  expect(await lookupsDuring(change)).toBe(lookups);
});
