// A server on a seeded database, with an instructor's dashboard in Chromium, and what some work costs there.
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser as Chromium, Page } from "@playwright/test";
import { startServer, type ServerProcess } from "../../support/server-process.ts";
import { cpuMs } from "../sync/usage.ts";
import { Browser } from "./browser.ts";
import { goLive, planLesson, type Lesson } from "./course.ts";
import { copyOfSeed, type Age, type Roster } from "./seed.ts";
import { StudentPage } from "./student-page.ts";

const METRICS_TOKEN = "for the benchmark";
const [LOOK_MS, QUIET_CORES, MOST_LOOKS] = [500, 0.05, 240];
const ARRIVING_AT_ONCE = 10;

export type Cost = Record<"cpuMs" | "statements" | "rows" | "dashboardBytes", number>;

/** In the page, since to hand each message to Playwright would cost more than to receive it. */
const COUNT_BYTES = `
  window.received = 0;
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => (received += new Blob([data]).size));
    }
  };
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (received += entry.decodedBodySize)))
    .observe({ type: "resource" });`;

export class Hall {
  readonly age: Age;
  readonly server: ServerProcess;
  readonly roster: Roster;
  readonly teacher: Browser;
  readonly #dashboard: Page;
  readonly #browsers: Browser[] = [];

  static async open(chromium: Chromium, age: Age): Promise<Hall> {
    const { dataDir, roster } = await copyOfSeed(age);
    const server = await startServer({ dataDir, asDeployed: true, env: { METRICS_TOKEN } });
    const dashboard = await chromium.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    const [name, value] = roster.teacher.split("=");
    await dashboard.context().addCookies([{ name: name!, value: value!, url: server.url }]);
    await dashboard.addInitScript(COUNT_BYTES);
    dashboard.setDefaultTimeout(300_000);
    return new Hall(age, server, roster, dashboard);
  }

  private constructor(age: Age, server: ServerProcess, roster: Roster, dashboard: Page) {
    this.age = age;
    this.server = server;
    this.roster = roster;
    this.#dashboard = dashboard;
    this.teacher = this.browser(roster.teacher);
  }

  browser(cookie = ""): Browser {
    this.#browsers.push(new Browser(this.server.url, cookie));
    return this.#browsers.at(-1)!;
  }

  async showDashboard({ lessonId }: Pick<Lesson, "lessonId">): Promise<void> {
    const socket = this.#dashboard.waitForEvent("websocket");
    await this.#dashboard.goto(`${this.server.url}/lesson/${lessonId}`);
    await socket;
    await this.#dashboard.getByText("Counting with a stack").first().waitFor({ state: "attached" });
  }

  /** A live lesson in random groups, on the dashboard. */
  async teach(classId = this.roster.classId): Promise<Lesson> {
    const lesson = await planLesson(this.teacher, classId);
    await goLive(this.teacher, lesson);
    await this.showDashboard(lesson);
    return lesson;
  }

  /** Opens every student's page. With a `lesson`, waits until they are at work in it. */
  async seatAll(lesson?: Lesson): Promise<StudentPage[]> {
    const pages = this.roster.students.map((cookie) => new StudentPage(this.browser(cookie)));
    const waiting = pages.values();
    const seatInTurn = async (): Promise<void> => {
      for (const page of waiting) {
        await page.comeBack(this.roster.classId);
        if (lesson) await page.atWork(lesson.lessonId);
      }
    };
    await Promise.all(Array.from({ length: ARRIVING_AT_ONCE }, seatInTurn));
    return pages;
  }

  /** Resolves when the server has been nearly idle, and has sent the dashboard nothing but pings, for `quietMs`. */
  async settle(quietMs = 2_000): Promise<void> {
    let [cpu, bytes] = [await cpuMs(this.server.pid), await this.#received()];
    for (let [looks, quiet] = [0, 0]; quiet < quietMs; looks++) {
      if (looks === MOST_LOOKS) throw new Error("The server does not come to rest.");
      await sleep(LOOK_MS);
      const [lastCpu, lastBytes] = [cpu, bytes];
      [cpu, bytes] = [await cpuMs(this.server.pid), await this.#received()];
      quiet = cpu - lastCpu <= QUIET_CORES * LOOK_MS && bytes - lastBytes <= 8 ? quiet + LOOK_MS : 0;
    }
  }

  /** From rest to rest, so that whatever the work leaves for later counts too. */
  async costOf(work: () => Promise<unknown>, quietMs?: number): Promise<Cost> {
    await this.settle(quietMs);
    const before = await this.#used();
    await work();
    await this.settle(quietMs);
    const after = await this.#used();
    for (const key of Object.keys(after) as (keyof Cost)[]) after[key] -= before[key];
    return after;
  }

  async close(): Promise<void> {
    for (const browser of this.#browsers) browser.close();
    await this.#dashboard.close();
    await this.server.dispose();
  }

  #received(): Promise<number> {
    return this.#dashboard.evaluate("window.received ?? 0");
  }

  async #used(): Promise<Cost> {
    const text = String(await this.teacher.load("/api/metrics", { authorization: `Bearer ${METRICS_TOKEN}` }));
    const metric = (name: string): number => Number(new RegExp(`^stackroom_${name}_total (.*)`, "m").exec(text)![1]);
    return {
      cpuMs: await cpuMs(this.server.pid),
      statements: metric("statements"),
      rows: metric("rows_read"),
      dashboardBytes: await this.#received(),
    };
  }
}
