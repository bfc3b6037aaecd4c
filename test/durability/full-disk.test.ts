import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { create, word } from "lib0/prng";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { smallDisk } from "./disks.ts";
import { newWorkspace, typist } from "./typist.ts";

const PANICS = 4;
const MB = 1024 * 1024;

const disk = smallDisk();
// On a full disk a checkpoint is certain to panic, so they are made to come often.
const hurry = new URL("hurry.js", import.meta.url);
const options = { dataDir: disk.folder, env: { PAGES: "off", WORKERS: "1", NODE_OPTIONS: `--import=${hurry.href}` } };
let server: ServerProcess;

beforeAll(async () => void (server = await startServer(options)));
afterAll(async () => {
  await server?.kill();
  disk.remove();
});

const times = (message: string) => server.output().split(message).length - 1;
const memory = () => 1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, "utf8"))![1]);

/** How many of the database's files are open a second time. One instance opens hundreds as it vacuums, but each once. */
function reopenedFiles(): number {
  const paths = readdirSync(`/proc/${server.pid}/fd`).flatMap((fd) => {
    try {
      return [readlinkSync(`/proc/${server.pid}/fd/${fd}`)].filter((path) => path.startsWith(disk.folder));
    } catch {
      return []; // Closed meanwhile.
    }
  });
  expect(paths.length).toBeGreaterThan(0);
  return paths.length - new Set(paths).size;
}

test("a full disk acknowledges nothing that it lacks, and all is stored once there is room, time after time", async () => {
  const keys = create(1);
  const workspace = await newWorkspace(server.url);
  const [client, viewer] = [await typist(server.url, workspace), await typist(server.url, workspace)];
  const used: { memory: number; files: number }[] = [];

  for (let panic = 1; panic <= PANICS; panic++) {
    disk.fill(server.pid);
    client.text.insert(0, word(keys, 50_000, 50_000));
    await expect.poll(() => times("The embedded database stopped")).toBeGreaterThanOrEqual(panic);

    const [saved, failures] = [client.saved(), times("could not be stored")];
    for (let presses = 0; presses < 100; presses++) client.press(keys);
    await expect.poll(() => viewer.relayed().length).toBe(client.sent.length);
    await expect.poll(() => times("could not be stored")).toBeGreaterThan(failures);
    expect(client.saved()).toBe(saved);

    disk.free(server.pid);
    await expect.poll(client.saved).toBe(client.sent.length);
    used.push({ memory: memory(), files: reopenedFiles() });
  }
  console.log(disk.isMounted ? "On a tmpfs:" : "Under a limit on file size:", used);
  // Each instance that was kept would cost some 160 MB and dozens of files. The collector may be one behind.
  expect(Math.min(...used.slice(-2).map((each) => each.memory)) - used[0]!.memory).toBeLessThan(250 * MB);
  expect(used.at(-1)!.files).toBeLessThan(10);

  await server.kill();
  server = await startServer(options);
  expect((await typist(server.url, workspace)).missing(client.sent)).toBe(0);
});

test("a server that is killed while its disk is full has lost nothing that it acknowledged", async () => {
  const keys = create(2);
  const workspace = await newWorkspace(server.url);
  const client = await typist(server.url, workspace);
  client.press(keys);
  await expect.poll(client.saved).toBe(1);
  const typing = setInterval(() => client.text.insert(0, word(keys, 100, 100)), 20);
  disk.fill(server.pid);
  await expect.poll(() => times("The embedded database stopped")).toBeGreaterThan(0);
  clearInterval(typing);
  const { pid } = server;
  if (!disk.isMounted) disk.free(pid);
  await server.kill();
  await client.closed;

  if (disk.isMounted) {
    // Recovery may or may not need more room, by where the kill fell. A start that fails must say why.
    disk.fill(pid);
    await startServer(options).then(
      ({ kill }) => kill(),
      (error) => expect(error.message).toContain(`The disk that holds ${disk.folder} is full. Make room`),
    );
    disk.free(pid);
  }
  server = await startServer(options);
  expect((await typist(server.url, workspace)).missing(client.acknowledged())).toBe(0);
});
