// The built pages in a real Chromium: how much JavaScript they load, and how long they keep the main thread.
import { chromium, type Page } from "@playwright/test";
import config from "../../../playwright.config.js";
import buildServerAndTemplate from "../../support/global-setup.js";
import { startServer } from "../../support/server-process.ts";
import { figure, median, milliseconds, printTable, type Row } from "../measure.ts";
import { dragging, opening, typing, type Action } from "./actions.ts";
import { scriptBytes } from "./scripts.ts";
import { createWorkspace, grammarOf, machineOf, type SheetText } from "./sheets.ts";
import { tasksDuring, type Task } from "./tasks.ts";

const MAX_KILOBYTES = 200;
const LONG_TASK_MS = 50;
const SLOWDOWN = 4;
const ROUNDS = 3;

type OnNewPage = <Result>(use: (page: Page) => Promise<Result>) => Promise<Result>;
type Case = { work: string; measure: (server: string, onNewPage: OnNewPage) => Promise<Omit<Row, "work">> };

/** A sheet stands for a workspace that holds it, which has no target. */
function scripts(work: string, place: string | SheetText): Case {
  return {
    work,
    async measure(server, onNewPage) {
      const url = typeof place === "string" ? server + place : await createWorkspace(server, place);
      const kilobytes = (await onNewPage((page) => scriptBytes(page, url))) / 1000;
      const target = typeof place === "string" && { target: `< ${MAX_KILOBYTES} kB`, met: kilobytes < MAX_KILOBYTES };
      return { ours: `${figure(kilobytes)} kB`, ...target };
    },
  };
}

const longestOf = (tasks: Task[], time: keyof Task): number => Math.max(...tasks.map((task) => task[time]));

/** Without a target, one round is enough. */
function longestTask(work: string, action: Action, sheet: SheetText, hasTarget = false): Case {
  return {
    work,
    async measure(server, onNewPage) {
      async function round(slowdown: number): Promise<Task[]> {
        const url = await createWorkspace(server, sheet);
        return onNewPage(async (page) => tasksDuring(page, slowdown, await action(page, url)));
      }
      // Chromium slows a thread by spinning in it by the clock, so on a busy machine even its thread time swells.
      const fullSpeed = longestOf(await round(1), "thread");
      const rounds: Task[][] = [];
      while (rounds.length < (hasTarget ? ROUNDS : 1)) rounds.push(await round(SLOWDOWN));
      const longest = (time: keyof Task) => rounds.map((tasks) => longestOf(tasks, time));
      const long = rounds.map((tasks) => tasks.filter(({ wall }) => wall > LONG_TASK_MS).length);
      const [wall, thread] = [median(longest("wall")), median(longest("thread"))];
      return {
        ours: `${milliseconds(wall)} (thread time ${milliseconds(thread)}; at full speed ${milliseconds(fullSpeed)})`,
        result: `tasks over ${LONG_TASK_MS} ms in each round: ${long.join(", ")}`,
        ...(hasTarget && { target: `≤ ${LONG_TASK_MS} ms`, met: wall <= LONG_TASK_MS }),
      };
    },
  };
}

const TABLES: Record<string, Case[]> = {
  "JavaScript transferred until the page is idle": [
    scripts("scripts of the home page", "/"),
    scripts("scripts of the join page", "/join"),
    scripts("scripts of a workspace, with its workers", grammarOf(4)),
  ],
  "The longest main-thread task, with the processor slowed four times": [
    longestTask("typing in 200 rules", typing, grammarOf(200), true),
    longestTask("dragging in 100 states", dragging, machineOf(100), true),
    longestTask("typing in 2,000 rules", typing, grammarOf(2000)),
    longestTask("dragging in 1,000 states", dragging, machineOf(1000)),
    longestTask("opening 300 states", opening, machineOf(300)),
  ],
};

/** Needs `npm run build` to have run. */
export async function run(filter = ""): Promise<void> {
  const { channel, launchOptions, viewport } = config.use!;
  await buildServerAndTemplate();
  const server = await startServer({ asDeployed: true });
  // Without the tests' flags, which turn off the optimisers that a user's browser has.
  const browser = await chromium.launch({ channel, executablePath: launchOptions?.executablePath });
  const onNewPage: OnNewPage = async (use) => {
    // The service worker would fetch each script a second time, from the cache.
    const page = await browser.newPage({ viewport, serviceWorkers: "block" });
    return use(page).finally(() => page.close());
  };
  try {
    for (const [title, cases] of Object.entries(TABLES)) {
      const rows: Row[] = [];
      for (const { work, measure } of cases.filter(({ work }) => work.includes(filter))) {
        rows.push({ work, ...(await measure(server.url, onNewPage)) });
      }
      printTable(`${title} (Chromium ${browser.version()})`, rows);
    }
  } finally {
    await browser.close();
    await server.dispose();
  }
}
