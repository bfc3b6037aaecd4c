import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { newWorkspace, typist } from "../durability/typist.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { startServer } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

test("the server outlives its database's thread, and stores what was typed meanwhile", async () => {
  const dataDir = migratedFolder();
  const THREAD_FAULT = join(dataDir, "fault");
  const NODE_OPTIONS = `--import=${new URL("thread-fault.js", import.meta.url).href}`;
  let server = await startServer({ dataDir, env: { PAGES: "off", WORKERS: "1", NODE_OPTIONS, THREAD_FAULT } });
  onTestFinished(() => server.dispose());
  const [ada, workspace] = [visitor(server.url), await newWorkspace(server.url)];
  await ada.create();
  const client = await typist(server.url, workspace);

  for (const [index, fault] of ["throw", "exit"].entries()) {
    writeFileSync(THREAD_FAULT, fault);
    await expect.poll(() => server.output().split("another will be started")).toHaveLength(index + 2);
    client.text.insert(0, fault);
    expect(await ada.list()).toEqual(["Week 1: owner"]);
    await expect.poll(client.saved).toBe(client.sent.length);
  }
  expect(server.output()).toContain("A fault in the database's thread.");

  const health = async () => (await fetch(`${server.url}/api/health`)).status;
  expect(await health()).toBe(200);
  writeFileSync(`${THREAD_FAULT}.lasting`, "");
  writeFileSync(THREAD_FAULT, "throw");
  await expect.poll(health).toBe(503);
  client.text.insert(0, "down");
  expect(await ada.ask("workspace.list")).toEqual({ status: 503, message: expect.stringContaining("Nothing") });
  rmSync(`${THREAD_FAULT}.lasting`);
  await expect.poll(health).toBe(200);
  await expect.poll(client.saved).toBe(client.sent.length);

  expect(await server.stop()).toBe(0);
  server = await startServer({ dataDir, env: { PAGES: "off", WORKERS: "1" } });
  expect((await typist(server.url, workspace)).text.toString()).toBe("downexitthrowS -> a");
});
