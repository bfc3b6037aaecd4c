// A worker that fails in each of the ways in which a real one could, and otherwise echoes its order.
import { getPriority } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Budget } from "../../packages/automata/src/budget.ts";
import { serveJobs } from "../../server/compute/serve-jobs.ts";

const HOARDS: Record<string, () => unknown> = {
  objects: () => Array(1_000).fill(0.5),
  "typed arrays": () => new Uint8Array(1 << 20).fill(1),
};

/** Counts its work, as the engine does, until it has used this much CPU time. */
function compute(ms: number): void {
  const [budget, start] = [new Budget(2 ** 50, "This", ""), process.cpuUsage()];
  for (let used = process.cpuUsage(start); used.user + used.system < ms * 1000; used = process.cpuUsage(start)) {
    budget.spend(4_000);
  }
}

serveJobs(async ({ json }) => {
  const order: string = JSON.parse(json);
  if (order === "exit") process.exit(1);
  if (order === "abort") process.kill(process.pid, "SIGKILL");
  if (order === "throw") throw new TypeError("A fault in a task");
  if (order === "priority") return { value: getPriority() };
  if (order === "nap") await sleep(100);
  if (order.startsWith("compute ")) compute(Number(order.split(" ")[1]));
  if (order.startsWith("draw ")) return { value: { drawn: Math.random() } };
  const hoard = [];
  // Bounded, so that a broken limit fails the test and not the machine.
  while (order in HOARDS && hoard.length < (order === "objects" ? 100_000 : 800)) {
    hoard.push(HOARDS[order]!());
  }
  for (const end = Date.now() + 120_000; (order === "spin" || order in HOARDS) && Date.now() < end;);
  return { value: hoard.length || order };
});
