// Answers are checked while the whole class has its pages open.
import { setTimeout as sleep } from "node:timers/promises";
import { figure, median, milliseconds, type Row } from "../measure.ts";
import { answerTo, GROUP_SIZE, STUDENTS, type Lesson } from "./course.ts";
import type { Hall } from "./hall.ts";
import { during, timed } from "./pace.ts";
import type { StudentPage } from "./student-page.ts";

/** Longer than a stream rests after a large message. */
const LONG_QUIET_MS = 7_000;
/** Every substring has every split, so no parser gets round the cube. */
const HEAVY = { grammar: "S -> SS | SSS | a", inputs: Array.from({ length: 6 }, (_, i) => "a".repeat(500 + i)) };

export async function check(page: StudentPage, { itemIds }: Lesson, exercise: number, n: number): Promise<void> {
  const { answer, correct } = answerTo(exercise, n);
  const verdict = await page.check(itemIds[exercise]!, answer);
  if (verdict.correct !== correct) throw new Error(`The verdict on ${JSON.stringify(answer)} is wrong.`);
}

/** One student has had an answer to each exercise checked, as someone would have before any rush. */
export async function classAtWork(hall: Hall): Promise<{ lesson: Lesson; pages: StudentPage[] }> {
  const lesson = await hall.teach();
  const pages = await hall.seatAll(lesson);
  await Promise.all(lesson.itemIds.map((_, exercise) => check(pages.at(-1)!, lesson, exercise, 999)));
  return { lesson, pages };
}

const checkAll = (pages: StudentPage[], lesson: Lesson): Promise<number[]> => {
  const exercises = lesson.itemIds.length;
  return Promise.all(
    pages.map((page, i) => timed(() => check(page, lesson, i % exercises, Math.floor(i / exercises)))),
  );
};

export async function measureRush(hall: Hall): Promise<Row[]> {
  const { lesson, pages } = await classAtWork(hall);
  let waits: number[] = [];
  const { cpuMs, statements } = await hall.costOf(async () => (waits = await checkAll(pages, lesson)));
  const longest = Math.max(...waits);
  return [
    {
      work: "Until all are answered",
      ours: `${milliseconds(longest)} (median ${milliseconds(median(waits))})`,
      target: "3 s",
      met: longest <= 3_000,
    },
    { work: "For each", ours: `${milliseconds(cpuMs / STUDENTS)} of CPU, ${figure(statements / STUDENTS)} statements` },
  ];
}

export async function measureOneCheck(hall: Hall): Promise<Row[]> {
  const { lesson, pages } = await classAtWork(hall);
  // So that there are standings to reload.
  await checkAll(pages, lesson);
  let before: number[] = [];
  const { dashboardBytes, statements, rows } = await hall.costOf(() => {
    before = pages.map(({ messages }) => messages);
    return check(pages[0]!, lesson, 0, 301);
  }, LONG_QUIET_MS);
  const told = pages.filter(({ messages }, i) => messages > before[i]!).length;
  if (told === 0 || dashboardBytes < 50) throw new Error("The check did not reach the pages.");
  return [
    {
      work: "To the dashboard",
      ours: `${figure(dashboardBytes / 1000)} kB`,
      target: "5 kB",
      met: dashboardBytes < 5_000,
    },
    { work: "Students' pages that hear of it", ours: figure(told), target: "its group", met: told <= GROUP_SIZE },
    { work: "In the database", ours: `${figure(statements)} statements, ${figure(rows)} rows read` },
  ];
}

export async function measureBesideHeavy(hall: Hall): Promise<Row[]> {
  const { lesson, pages } = await classAtWork(hall);
  const callers = [hall.browser(), hall.browser()];
  for (const caller of callers) await caller.ask("student.arrive", { code: hall.roster.code });
  await hall.settle();
  const heavy = Promise.all(callers.map((caller) => timed(() => caller.ask("grammar.test", HEAVY))));
  await Promise.race([heavy, sleep(300)]);
  let checks = 0;
  const waits = await during(heavy, 250, () => {
    const n = checks++;
    return timed(() => check(pages[n % STUDENTS]!, lesson, n % lesson.itemIds.length, n));
  });
  const longest = Math.max(...waits);
  return [
    {
      work: "A check's longest wait",
      ours: `${milliseconds(longest)} (median ${milliseconds(median(waits))} of ${waits.length})`,
      target: "1 s",
      met: longest < 1_000,
    },
    { work: "The two computations", ours: (await heavy).map(milliseconds).join(" and ") },
  ];
}
