// Students who join, and who come back.
import { setTimeout as sleep } from "node:timers/promises";
import { figure, median, milliseconds, ratio, type Row } from "../measure.ts";
import { seatIn } from "../sync/servers.ts";
import { Table } from "../sync/table.ts";
import { STUDENTS } from "./course.ts";
import type { Cost, Hall } from "./hall.ts";
import { during, percentile, spreadOver, timed } from "./pace.ts";
import { StudentPage } from "./student-page.ts";

const STORM_MS = 10_000;
/** Joins before those that are measured. The first half only warm the server up. */
const LONE_JOINS = 24;
/** A bystander notices nothing while 19 of 20 waits stay within this. */
const UNNOTICED_MS = 100;
/** "No dearer" allows for this much noise. */
const SAME = 1.2;

type Joining = { join(withHtml: boolean): Promise<void>; loneMs: number };

/** A new class has nobody yet. The term's has its 300, who are in groups but absent, and takes 300 more. */
async function prepare(hall: Hall, withHtml: boolean): Promise<Joining> {
  const { classId } = hall.age === "new" ? await hall.teacher.ask("class.create", { name: "Theory 2" }) : hall.roster;
  const { code } = await hall.teacher.ask("class.get", { classId });
  const { lessonId } = await hall.teach(classId);
  let joined = 0;
  async function join(withHtml: boolean): Promise<void> {
    const page = new StudentPage(hall.browser(), { withHtml });
    await page.join(code, `Newcomer ${++joined}`);
    await page.atWork(lessonId);
  }
  await hall.settle();
  const waits: number[] = [];
  while (waits.length < LONE_JOINS) waits.push(await sleep(300).then(() => timed(() => join(withHtml))));
  return { join, loneMs: median(waits.slice(LONE_JOINS / 2)) };
}

const storm = (work: () => Promise<unknown>): Promise<number[]> => spreadOver(STORM_MS, Array(STUDENTS).fill(work));

export async function measureJoin(hall: Hall): Promise<Row[]> {
  const { join } = await prepare(hall, false);
  const { cpuMs, statements, rows } = await hall.costOf(() => storm(() => join(false)));
  const [cpu, each] = [cpuMs / STUDENTS, statements / STUDENTS];
  return [
    { work: "CPU for each, calls and sockets", ours: milliseconds(cpu), target: "15 ms", met: cpu <= 15 },
    { work: "Statements for each", ours: figure(each), target: "12", met: each <= 12 },
    { work: "Rows read for each", ours: figure(rows / STUDENTS) },
  ];
}

/** Two people in a workspace of their own. `watch` gives the delays of their edits and of a small call. */
async function bystanders(hall: Hall): Promise<{ watch(work: Promise<unknown>): Promise<number[][]>; table: Table }> {
  const browser = hall.browser();
  const { id } = await browser.ask("workspace.create", {
    title: "Aside",
    sheets: [{ kind: "grammar", text: "S -> a" }],
  });
  const table = new Table();
  await table.seat(Array(2).fill(seatIn(hall.server, id, { cookie: browser.cookie })));
  const press = table.typist(table.clients[0]!);
  async function watch(work: Promise<unknown>): Promise<number[][]> {
    const [calls] = await Promise.all([
      during(work, 200, () => timed(() => browser.ask("workspace.list", {}))),
      during(work, 100, async () => press()),
    ]);
    await table.delivered();
    return [table.delaysMs.splice(0), calls];
  }
  return { watch, table };
}

export async function measureStorm(hall: Hall): Promise<Row[]> {
  const { join, loneMs } = await prepare(hall, true);
  const { watch, table } = await bystanders(hall);
  try {
    const atRest = await watch(sleep(STORM_MS / 2));
    let [waits, inStorm]: [number[], number[][]] = [[], []];
    const { cpuMs } = await hall.costOf(async () => {
      const joining = storm(() => join(true));
      [waits, inStorm] = await Promise.all([joining, watch(joining)]);
    });
    const wait = median(waits);
    const describe = (delays: number[]): string =>
      `${milliseconds(percentile(delays, 0.95))} (median ${milliseconds(median(delays))})`;
    return [
      {
        work: "Median wait, with the pages' HTML",
        ours: `${milliseconds(wait)} (longest ${milliseconds(Math.max(...waits))})`,
        result: `${ratio(wait, loneMs)} a lone join's ${milliseconds(loneMs)}`,
        target: "5×",
        met: wait <= 5 * loneMs,
      },
      ...["A bystander's edit, p95", "A bystander's small call, p95"].map((work, i) => ({
        work,
        ours: describe(inStorm[i]!),
        result: `at rest ${describe(atRest[i]!)}`,
        target: `${UNNOTICED_MS} ms`,
        met: percentile(inStorm[i]!, 0.95) <= UNNOTICED_MS,
      })),
      { work: "CPU for each, with the HTML and the bystanders", ours: milliseconds(cpuMs / STUDENTS) },
    ];
  } finally {
    table.close();
  }
}

let inWeekOne: Cost | undefined;

/** The term is compared with the new class, if that was measured before it. */
export async function measureReturn(hall: Hall): Promise<Row[]> {
  const { lessonId } = await hall.teach();
  const returns = hall.roster.students.map((cookie) => async () => {
    const page = new StudentPage(hall.browser(cookie));
    await page.comeBack(hall.roster.classId);
    await page.atWork(lessonId);
  });
  const cost = await hall.costOf(() => spreadOver(STORM_MS, returns));
  const base = inWeekOne;
  if (hall.age === "new") inWeekOne = cost;
  const names = { cpuMs: "CPU for each, in ms", statements: "Statements for each", rows: "Rows read for each" };
  return (Object.keys(names) as (keyof typeof names)[]).map((key) => ({
    work: names[key],
    ours: figure(cost[key] / STUDENTS),
    ...(base && {
      result: `${ratio(cost[key], base[key])} week one's`,
      target: `no dearer (${SAME}×)`,
      met: cost[key] <= SAME * base[key],
    }),
  }));
}
