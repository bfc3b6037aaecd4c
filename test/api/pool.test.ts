import { expect, onTestFinished, test } from "vitest";
import { BusyError, ComputePool } from "../../server/compute/pool.ts";
import { LIMITS } from "../../server/limits.ts";
import { createLog } from "../../server/runtime/log.ts";

function poolOfOne(limits = {}) {
  const workerFile = new URL("../support/failing-worker.js", import.meta.url);
  const pool = new ComputePool({ workerFile, workers: 1, log: createLog("silent"), limits: { ...LIMITS, ...limits } });
  onTestFinished(() => pool.close());
  return (order: string, signal?: AbortSignal) => pool.run("buildContent", order, signal);
}

test("a worker that dies is replaced", async () => {
  const run = poolOfOne();
  await expect(run("exit")).rejects.toThrow("worker exited");
  expect(await run("again")).toBe("again");
});

test("a computation past its memory is refused as past a limit", async () => {
  const run = poolOfOne({ workerMemoryMb: 32 });
  await expect(run("hoard")).rejects.toMatchObject({ name: "LimitError", limit: 32 });
  expect(await run("again")).toBe("again");
});

test("a computation that never ends is refused as past a limit", async () => {
  const run = poolOfOne({ computationMs: 200 });
  await expect(run("spin")).rejects.toMatchObject({ name: "LimitError", limit: 200 });
});

test("a full queue refuses, and a caller who leaves frees the worker", async () => {
  const run = poolOfOne({ queuedComputations: 1 });
  await run("ready");
  const caller = new AbortController();
  const [spinning, queued] = [run("spin", caller.signal), run("queued")];
  await expect(run("one too many")).rejects.toThrow(BusyError);
  caller.abort();
  await expect(spinning).rejects.toThrow("aborted");
  expect(await queued).toBe("queued");
});
