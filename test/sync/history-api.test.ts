// The built server, killed for real.
import { afterAll, beforeAll, expect, test } from "vitest";
import { call } from "../support/api-client.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { removeFolder } from "../support/scratch.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { stockClient } from "../support/sync-client.ts";

const options = { dataDir: migratedFolder(), env: { PAGES: "off", WORKERS: "1" } };
let server: ServerProcess;
beforeAll(async () => void (server = await startServer(options)));
afterAll(async () => {
  await server.kill();
  removeFolder(options.dataDir);
});

const history = (name, input) => call(server.url, `history.${name}`, input);
const create = async () =>
  (await call(server.url, "workspace.create", { title: "T", sheets: [{ kind: "notes", text: "" }] })).data;

test("versions and authors outlive compaction and a kill", async () => {
  const { id, editToken: token } = await create();
  const client = await stockClient(server.url, id, token);
  client.provider.awareness.setLocalStateField("user", { name: "Ada" });
  for (let i = 0; i < 600; i++) client.text.insert(i, "a");
  await expect.poll(client.saved).toBe(601);
  await server.kill();
  client.leave();

  server = await startServer(options);
  const { versions } = (await history("list", { id, token })).data;
  expect(versions.map(({ credits }) => credits.map(({ author }) => author))).toEqual([["Ada"], []]);
  expect((await history("get", { id, token, version: versions[0].id })).data.sheets[0].text).toBe("a".repeat(600));
});

test("editors name versions, viewers only look, and a version stays in its workspace", async () => {
  const [{ id, editToken, viewToken }, other] = [await create(), await create()];
  for (const name of ["One", "Two", "Two"]) await history("save", { id, token: editToken, name });
  const { versions } = (await history("list", { id, token: viewToken })).data;
  expect(versions.map(({ name }) => name)).toEqual(["Two", "One"]);
  const version = versions[0].id;
  const answers = [
    await history("save", { id, token: viewToken }),
    await history("rename", { id, token: viewToken, version, name: "Mine" }),
    await history("list", { id, token: other.editToken }),
    await history("get", { id: other.id, token: other.editToken, version }),
    await history("rename", { id: other.id, token: other.editToken, version, name: "Mine" }),
    await history("rename", { id, token: editToken, version, name: "x".repeat(101) }),
    await history("rename", { id, token: editToken, version, name: "" }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 404, 404, 404, 413, 200]);
});
