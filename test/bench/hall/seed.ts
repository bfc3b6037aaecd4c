// The two databases that the cases start from. They take a minute to make, so they are kept in the system's temporary
// folder, and migrated there when the schema moves on.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { textOf } from "@stackroom/document";
import { knownVersions } from "../../../server/db/migrations.ts";
import { openDatabase } from "../../../server/db/open.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { replay } from "../../../server/sync/integrate.ts";
import { removeFolder, scratchFolder } from "../../support/scratch.ts";
import { startServer, type ServerProcess } from "../../support/server-process.ts";
import { Client } from "../sync/client.ts";
import { seatIn } from "../sync/servers.ts";
import { Browser } from "./browser.ts";
import { answerTo, goLive, GROUP_SIZE, planLesson, STUDENTS } from "./course.ts";
import { StudentPage } from "./student-page.ts";
import { ATTEMPTS_AT_EACH, rewrite } from "./term.ts";

/** Raise the number when the seeded rows change. */
const CACHE = join(tmpdir(), "stackroom-bench-hall-2");

export const AGES = ["new", "term"] as const;
export type Age = (typeof AGES)[number];
/** The class that is measured. People are given by their cookies. */
export type Roster = { classId: string; code: string; teacher: string; students: string[] };

async function playLesson(server: ServerProcess, teacher: Browser, classId: string, student: Browser): Promise<void> {
  const lesson = await planLesson(teacher, classId);
  await goLive(teacher, lesson);
  const page = new StudentPage(student);
  await page.comeBack(classId);
  const client = new Client(seatIn(server, page.view!.lesson!.group!.workspaceId, { cookie: student.cookie }));
  const doc = replay([await client.read()]);
  for (const [exercise, itemId] of lesson.itemIds.entries()) {
    // Wrong, until the last.
    for (const n of [0, 1, 3, 4, 6, 2].slice(-ATTEMPTS_AT_EACH)) await page.check(itemId, answerTo(exercise, n).answer);
    const { answer } = answerTo(exercise, 2);
    if (!("grammar" in answer)) continue;
    doc.once("update", (update) => client.edit(update));
    textOf(doc, itemId)!.insert(0, answer.grammar);
  }
  await client.until("the answers to be saved", () => client.saved === client.sent);
  client.close();
  student.close();
  await teacher.ask("lesson.update", { lessonId: lesson.lessonId, status: "closed" });
}

async function playClass(dataDir: string): Promise<Roster> {
  const server = await startServer({ dataDir, env: { PAGES: "off" } });
  try {
    const teacher = new Browser(server.url);
    const { classId } = await teacher.ask("class.create", { name: "Theory 1" });
    const { code } = await teacher.ask("class.get", { classId });
    const students: string[] = [];
    while (students.length < STUDENTS) {
      const student = new Browser(server.url);
      await student.ask("student.join", { code, name: `Student ${students.length + 1}` });
      if (students.push(student.cookie) === GROUP_SIZE) await playLesson(server, teacher, classId, student);
      student.close();
    }
    return { classId, code, teacher: teacher.cookie, students };
  } finally {
    await server.stop();
  }
}

async function seed(folder: string): Promise<void> {
  console.error(`Seeding ten classes in ${CACHE}…`);
  writeFileSync(join(folder, "roster.json"), JSON.stringify(await playClass(join(folder, "new"))));
  cpSync(join(folder, "new"), join(folder, "term"), { recursive: true });
  for (const age of AGES) await rewrite(join(folder, age), age === "term");
}

async function upgrade(older: string, folder: string): Promise<void> {
  cpSync(older, folder, { recursive: true });
  for (const age of AGES) await (await openDatabase({ DATA_DIR: join(folder, age) }, createLog("error"))).close();
}

async function seeded(): Promise<string> {
  const folders = knownVersions().map((version) => join(CACHE, String(version)));
  const [wanted, newest] = [folders.at(-1)!, folders.findLast(existsSync)];
  if (newest === wanted) return wanted;
  mkdirSync(CACHE, { recursive: true, mode: 0o700 });
  const draft = mkdtempSync(join(CACHE, "draft-"));
  try {
    await (newest ? upgrade(newest, draft) : seed(draft));
    if (!existsSync(wanted)) renameSync(draft, wanted);
    return wanted;
  } finally {
    removeFolder(draft);
  }
}

/** A copy for one server. "new" has one class of 300 and no lesson, and "term" the same class among ten, 15 weeks on. */
export async function copyOfSeed(age: Age): Promise<{ dataDir: string; roster: Roster }> {
  const [folder, dataDir] = [await seeded(), scratchFolder()];
  cpSync(join(folder, age), dataDir, { recursive: true });
  return { dataDir, roster: JSON.parse(readFileSync(join(folder, "roster.json"), "utf8")) };
}
