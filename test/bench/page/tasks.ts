// The main thread's tasks, from a Chromium trace.
import type { Page } from "@playwright/test";

/** In milliseconds. `thread` leaves out the time for which the system ran something else. */
export type Task = { wall: number; thread: number };

type TraceEvent = { name: string; pid: number; tid: number; dur?: number; tdur?: number };

const MARK = "stackroom-bench";

/** Runs `act` on a processor that is `slowdown` times slower, and gives every task that the page's main thread ran meanwhile. */
export async function tasksDuring(page: Page, slowdown: number, act: () => Promise<void>): Promise<Task[]> {
  const browser = page.context().browser()!;
  const session = await page.context().newCDPSession(page);
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"] });
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await act();
  // The mark tells this page's thread from the others in the trace.
  await page.evaluate((name) => void performance.mark(name), MARK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const main = events.find(({ name }) => name === MARK);
  const tasks = events.filter(({ name, pid, tid }) => name === "RunTask" && pid === main?.pid && tid === main.tid);
  if (tasks.length === 0) throw new Error("The trace has no task of the page's main thread.");
  return tasks.map(({ dur = 0, tdur = 0 }) => ({ wall: dur / 1000, thread: tdur / 1000 }));
}
