import { readdirSync, readlinkSync } from "node:fs";
import { create, word } from "lib0/prng";
import { afterEach, beforeEach, expect, test } from "vitest";
import { newLesson, RIGHT } from "../support/classroom.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";
import { smallDisk } from "./disks.ts";
import { newWorkspace, typist } from "./typist.ts";

const PANICS = 4;
const MB = 1024 * 1024;

let disk: ReturnType<typeof smallDisk>;
let server: ServerProcess;

beforeEach(() => {
  disk = smallDisk();
  migratedFolder(disk.folder);
});
afterEach(async () => {
  await server?.kill();
  disk.remove();
});

function start(...preloads: string[]) {
  const NODE_OPTIONS = preloads.map((file) => `--import=${new URL(file, import.meta.url).href}`).join(" ");
  return startServer({ dataDir: disk.folder, env: { PAGES: "off", WORKERS: "1", NODE_OPTIONS } });
}

const times = (message: string) => server.output().split(message).length - 1;
const liveInstances = () => [...server.output().matchAll(/Live instances: (\d+)/g)].map(([, count]) => Number(count));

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

/** A checkpoint that is under way can give back the one block that all later ones need, so the disk is kept full. */
const panicked = (count: number) =>
  expect.poll(() => (disk.fill(server.pid), times("The embedded database stopped"))).toBeGreaterThanOrEqual(count);

test("on a full disk the status says why, workspaces still open, and all is stored once there is room", async ({
  skip,
}) => {
  skip(!disk.isMounted, "A limit on file size stops the log too, which is a panic.");
  server = await start("hurry.js");
  const [workspace, other] = [await newWorkspace(server.url), await newWorkspace(server.url)];
  const client = await typist(server.url, workspace);
  // In two steps, so that no checkpoint is under way when the last block goes.
  disk.fill(server.pid, MB / 2);
  await expect.poll(() => times("A vacuum or checkpoint was not done")).toBeGreaterThan(0);
  disk.fill(server.pid);
  client.text.insert(0, word(create(3), 50_000, 50_000));

  await expect.poll(client.trouble).toBe("The server's disk is full.");
  const putOff = times("A vacuum or checkpoint was not done");
  await expect.poll(() => times("A vacuum or checkpoint was not done")).toBeGreaterThan(putOff + 2);
  expect((await typist(server.url, other)).text.toString()).toBe("S -> a");
  expect([client.saved(), times("The embedded database stopped")]).toEqual([0, 0]);

  disk.free(server.pid);
  await expect.poll(() => [client.saved(), client.trouble()]).toEqual([1, ""]);
  await server.kill();
  server = await start();
  expect((await typist(server.url, workspace)).missing(client.sent)).toBe(0);
});

test("after a panic nothing is acknowledged, and all is stored once there is room, time after time", async () => {
  server = await start("hurry.js", "unwarned.js", "instances.js");
  const keys = create(1);
  const workspace = await newWorkspace(server.url);
  const [client, viewer] = [await typist(server.url, workspace), await typist(server.url, workspace)];

  for (let panic = 1; panic <= PANICS; panic++) {
    disk.fill(server.pid);
    client.text.insert(0, word(keys, 50_000, 50_000));
    await panicked(panic);

    const [saved, failures] = [client.saved(), times("could not be stored")];
    for (let presses = 0; presses < 100; presses++) client.press(keys);
    await expect.poll(() => viewer.relayed().length).toBe(client.sent.length);
    await expect.poll(() => times("could not be stored")).toBeGreaterThan(failures);
    expect(client.saved()).toBe(saved);

    disk.free(server.pid);
    await expect.poll(client.saved).toBe(client.sent.length);
  }
  expect(reopenedFiles()).toBeLessThan(10);
  // An instance costs some 65 MB, and outlives its panic by a few seconds.
  const counted = liveInstances().length;
  await expect.poll(() => liveInstances().slice(counted)).toContain(1);

  await server.kill();
  server = await start();
  expect((await typist(server.url, workspace)).missing(client.sent)).toBe(0);
});

test("whatever cannot be done on a full disk says so, and can be done once there is room", async () => {
  server = await start("hurry.js", "unwarned.js");
  const { code, run, join } = await newLesson(server.url);
  await run("update", { status: "live", maxAttempts: 1 });
  const ada = await join("Ada");
  const client = await typist(server.url, await newWorkspace(server.url));
  const changes = [
    () => ada.check(RIGHT),
    () => visitor(server.url).ask("student.enrol", { code, name: "Bo" }),
    () => visitor(server.url).ask("account.signUp", { name: "Cy", email: "cy@example.edu", password: PASSWORD }),
    () => visitor(server.url).ask("class.create", { name: "Theory 2" }),
    () => ada.ask("workspace.create", { title: "Week 2" }),
  ];
  disk.fill(server.pid);
  client.text.insert(0, word(create(4), 50_000, 50_000));
  await panicked(1);
  // A limit on the size of files is no full disk to PostgreSQL.
  const why = disk.isMounted ? /disk is full.*Nothing .* is lost/ : /Nothing .* is lost/;
  for (const change of changes) expect(await change()).toEqual({ status: 503, message: expect.stringMatching(why) });

  disk.free(server.pid);
  await expect.poll(client.saved).toBe(1);
  for (const change of changes) expect(await change()).toMatchObject({ status: 200 });
});

test("a server that is killed while its disk is full has lost nothing that it acknowledged", async () => {
  server = await start("hurry.js", "unwarned.js");
  const keys = create(2);
  const workspace = await newWorkspace(server.url);
  const client = await typist(server.url, workspace);
  client.press(keys);
  await expect.poll(client.saved).toBe(1);
  const typing = setInterval(() => client.text.insert(0, word(keys, 100, 100)), 20);
  await panicked(1);
  clearInterval(typing);
  const { pid } = server;
  if (!disk.isMounted) disk.free(pid);
  await server.kill();
  await client.closed;

  if (disk.isMounted) {
    // Recovery may or may not need more room, by where the kill fell. A start that fails must say why.
    disk.fill(pid);
    await start().then(
      ({ kill }) => kill(),
      (error) => expect(error.message).toContain(`The disk that holds ${disk.folder} is full. Make room`),
    );
    disk.free(pid);
  }
  server = await start();
  expect((await typist(server.url, workspace)).missing(client.acknowledged())).toBe(0);
});
