// The built server, killed and stopped for real.
import { afterAll, afterEach, expect, onTestFinished, test } from "vitest";
import { call } from "../support/api-client.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { removeFolder } from "../support/scratch.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { stockClient } from "../support/sync-client.ts";

const dataDir = migratedFolder();
const env = { PAGES: "off", WORKERS: "1", LOG_LEVEL: "debug" };
let server: ServerProcess;
afterEach(() => server.kill());
afterAll(() => removeFolder(dataDir));

async function startWithWorkspace() {
  server = await startServer({ dataDir, env });
  const outline = { title: "Kept", sheets: [{ kind: "grammar", text: "" }] };
  return (await call(server.url, "workspace.create", outline)).data;
}

test("every acknowledged edit outlives a kill in mid-typing, with no client left to resend it", async () => {
  const { id, editToken, viewToken } = await startWithWorkspace();
  const client = await stockClient(server.url, id, editToken);
  await expect.poll(client.saved).toBe(1);
  const typing = setInterval(() => client.text.insert(client.text.length, String(client.text.length % 10)), 1);
  onTestFinished(() => clearInterval(typing));
  await expect.poll(client.saved).toBeGreaterThan(600);
  await server.kill();
  clearInterval(typing);
  const acknowledged = client.text.toString().slice(0, client.saved() - 1);
  client.leave();

  server = await startServer({ dataDir, env, port: server.port });
  const { text } = await stockClient(server.url, id, viewToken);
  expect(text.toString().slice(0, acknowledged.length)).toBe(acknowledged);
});

test("SIGTERM stores all that was relayed, exits with 0, and has logged no token", async () => {
  const { id, editToken, viewToken } = await startWithWorkspace();
  const [editor, viewer] = [await stockClient(server.url, id, editToken), await stockClient(server.url, id, viewToken)];
  const stopped = new Promise((resolve) => viewer.doc.once("update", () => resolve(server.stop())));
  editor.text.insert(0, "S -> a");
  expect(await stopped).toBe(0);
  for (const client of [editor, viewer]) client.leave();
  for (const token of [editToken, viewToken]) expect(server.output()).not.toContain(token);

  server = await startServer({ dataDir, env });
  expect((await stockClient(server.url, id, viewToken)).text.toString()).toBe("S -> a");
});

test("a second server is refused the folder and the port, with advice and no stack", async () => {
  server = await startServer({ dataDir, env });
  await expect(startServer({ dataDir, env })).rejects.toThrow(
    new Error(
      `The server exited with 5: Another Stackroom is using ${dataDir}. An embedded database serves one process: stop that one first, or set DATA_DIR to another folder.\n`,
    ),
  );
  await expect(startServer({ dataDir, env, port: server.port })).rejects.toThrow(
    new Error(
      `The server exited with 5: Port ${server.port} is in use. Stop the program that has it, or set PORT to another.\n`,
    ),
  );
});
