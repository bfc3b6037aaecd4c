// Runs the typing, and measures a server under it.
import { setTimeout as sleep } from "node:timers/promises";
import { figure, median, milliseconds } from "../measure.ts";
import type { Table } from "./table.ts";
import { cpuMs, memoryMb } from "./usage.ts";

const KEY_MS = 200;
/** How often a Yjs client repeats its presence. */
const RENEWAL_MS = 15_000;
const [WARM_UP_MS, WINDOW_MS, WINDOWS] = [5_000, 7_000, 3];

/** Medians over the windows, except for memory, which is the most at any window's end. `cpu` is in cores. */
export type Measures = Record<"cpu" | "p50" | "p99" | "editsPerSecond" | "rss" | "pss", number>;

/** Something that is done again and again, on average so often. */
export type Habit = { everyMs: number; act(): void };

/** People keep no common beat. The gaps are from half to one and a half of the mean, and the same in every run. */
function keepUp({ everyMs, act }: Habit, index: number): () => void {
  let seed = Math.imul(index + 1, 0x9e3779b1);
  const random = (): number => ((seed = Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
  let timer = setTimeout(function again() {
    act();
    timer = setTimeout(again, everyMs * (0.5 + random()));
  }, everyMs * random());
  return () => clearTimeout(timer);
}

async function measureWindow(pid: number, tables: Table[]): Promise<Measures> {
  const edits = (): number => tables.reduce((sum, table) => sum + table.edits, 0);
  const before = { cpu: await cpuMs(pid), at: performance.now(), edits: edits() };
  for (const { delaysMs } of tables) delaysMs.length = 0;
  await sleep(WINDOW_MS);
  const [cpu, elapsed] = [(await cpuMs(pid)) - before.cpu, performance.now() - before.at];
  const editsPerSecond = (1000 * (edits() - before.edits)) / elapsed;
  const delays = Float64Array.from(tables.flatMap(({ delaysMs }) => delaysMs)).sort();
  const percentile = (share: number): number => delays[Math.floor(share * delays.length)] ?? Infinity;
  const [rss, pss] = [await memoryMb(pid, "Rss"), await memoryMb(pid, "Pss")];
  // Sorting and reading held up some edits, which must not count in the next window.
  await sleep(KEY_MS);
  return { cpu: cpu / elapsed, p50: percentile(0.5), p99: percentile(0.99), editsPerSecond, rss, pss };
}

/** Every `nth` client types five keys a second. Resolves when all the edits have reached everyone. */
export async function measureTyping(pid: number, tables: Table[], nth: number, also: Habit[] = []): Promise<Measures> {
  const people = tables.flatMap((table) => table.clients.map((client) => ({ table, client })));
  const habits = people.map(({ table, client }, index): Habit => {
    const isTyping = index % nth === nth - 1;
    return isTyping
      ? { everyMs: KEY_MS, act: table.typist(client) }
      : { everyMs: RENEWAL_MS, act: () => client.announce() };
  });
  const stops = [...habits, ...also].map(keepUp);
  const windows: Measures[] = [];
  try {
    await sleep(WARM_UP_MS);
    while (windows.length < WINDOWS) windows.push(await measureWindow(pid, tables));
  } finally {
    for (const stop of stops) stop();
  }
  for (const table of tables) await table.delivered();
  const all = (key: keyof Measures): number[] => windows.map((window) => window[key]);
  return {
    cpu: median(all("cpu")),
    p50: median(all("p50")),
    p99: median(all("p99")),
    editsPerSecond: median(all("editsPerSecond")),
    rss: Math.max(...all("rss")),
    pss: Math.max(...all("pss")),
  };
}

export const describeCpu = ({ cpu, editsPerSecond }: Measures): string =>
  `${figure(100 * cpu)}% of a core at ${figure(editsPerSecond)} edits/s`;
export const describeDelay = ({ p50, p99 }: Measures): string => `${milliseconds(p99)} (median ${milliseconds(p50)})`;
export const describeMemory = ({ pss, rss }: Pick<Measures, "pss" | "rss">): string =>
  `${figure(pss)} MB PSS, ${figure(rss)} MB RSS`;
