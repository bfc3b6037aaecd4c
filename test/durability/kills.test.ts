// Fifty SIGKILLs of the built server. SEED picks other moments.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { create, int32, real53, type PRNG } from "lib0/prng";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { UNMIGRATED } from "../support/data-folder.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { newWorkspace, typist, type Typist, type Workspace } from "./typist.ts";

const KILLS = { typing: 24, compaction: 18, initialization: 3, migration: 5 };
const TYPISTS = 6;
const KEYSTROKE_MS = 15;
const SEED = Number(process.env.SEED ?? 1);

const scratch = scratchFolder();
const planFile = join(scratch, "plan.json");
const probe = new URL("probe.js", import.meta.url);
const env = { PAGES: "off", WORKERS: "1", NODE_OPTIONS: `--import=${probe.href}`, KILL_PLAN: planFile };
const dataDir = join(scratch, "data");

let server: ServerProcess;
let workspace: Workspace;
/** From the first server, which is not killed before it has been through every phase. */
let firstOutput: string;
const acknowledged: Uint8Array[] = [];
const deaths: string[] = [];

const moments = create(SEED);
/** One random share in each of `count` equal parts, so that no part of a phase goes untried. */
const spread = (count: number) => Array.from({ length: count }, (_, part) => (part + real53(moments)) / count);

function planKill(phase: string, share: number): void {
  const steps = Number(new RegExp(`probe: ${phase} took (\\d+) steps`).exec(firstOutput)![1]);
  writeFileSync(planFile, JSON.stringify({ phase, step: Math.floor(share * steps) }));
}

/** Types until `end` has ended the server, and then starts another, which must have all that was ever acknowledged. */
async function typeUntil(keys: PRNG, end: (typists: Typist[]) => Promise<unknown>): Promise<void> {
  const typists = await Promise.all(Array.from({ length: TYPISTS }, () => typist(server.url, workspace)));
  const typing = setInterval(() => typists.forEach((each) => each.press(keys)), KEYSTROKE_MS);
  try {
    await expect.poll(() => typists.every((each) => each.saved() > 0)).toBe(true);
    await end(typists);
  } finally {
    clearInterval(typing);
    await server.kill();
    rmSync(planFile, { force: true });
  }
  await Promise.all(typists.map((each) => each.closed));
  acknowledged.push(...typists.flatMap((each) => each.acknowledged()));
  server = await startServer({ dataDir, env });
  expect((await typist(server.url, workspace)).missing(acknowledged)).toBe(0);
}

beforeAll(async () => {
  server = await startServer({ dataDir, env });
  workspace = await newWorkspace(server.url);
});
afterAll(async () => {
  await server.kill();
  removeFolder(scratch);
  console.log(`Seed ${SEED}: ${acknowledged.length} acknowledged edits. The probe's kills:\n${deaths.join("\n")}`);
});

test("SIGTERM in mid-typing stores all that anyone was shown, and exits with 0", async () => {
  const relayed: Uint8Array[] = [];
  await typeUntil(create(SEED), async (typists) => {
    await expect.poll(() => (firstOutput = server.output())).toContain("probe: compaction took");
    const [watcher] = typists;
    expect(await server.stop()).toBe(0);
    await watcher!.closed;
    relayed.push(...watcher!.relayed());
  });
  expect(relayed.length).toBeGreaterThan(0);
  expect((await typist(server.url, workspace)).missing(relayed)).toBe(0);
});

describe("every acknowledged edit outlives a kill", () => {
  test.each(spread(KILLS.typing))("during typing, %#", (share) =>
    typeUntil(create(int32(moments, 0, 1e9)), () => sleep(share * 600)),
  );

  test.each(spread(KILLS.compaction))("inside a compaction, %#", (share) =>
    typeUntil(create(int32(moments, 0, 1e9)), async (typists) => {
      planKill("compaction", share);
      await Promise.all(typists.map((each) => each.closed));
      await expect.poll(server.output).toContain("probe: killed in compaction");
      deaths.push(/killed in .*/.exec(server.output())![0]);
    }),
  );
});

describe.each(["initialization", "migration"] as const)("a first start that is killed in its %s", (phase) => {
  test.each(spread(KILLS[phase]))("is done again, and then takes edits, %#", async (share) => {
    const folder = scratchFolder();
    onTestFinished(() => removeFolder(folder));
    if (phase === "migration") cpSync(UNMIGRATED, folder, { recursive: true });
    planKill(phase, share);
    const failure = await startServer({ dataDir: folder, env }).then(({ kill }) => kill(), String);
    expect(failure).toContain(`probe: killed in ${phase}`);
    deaths.push(/killed in .*/.exec(failure!)![0]);
    rmSync(planFile);

    const again = await startServer({ dataDir: folder, env });
    try {
      const client = await typist(again.url, await newWorkspace(again.url));
      client.press(moments);
      await expect.poll(client.saved).toBe(1);
    } finally {
      await again.kill();
    }
  });
});
