// Every release must open what 0.1.0 wrote. If this fails, mend the product: see ../fixtures/README.md.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { brotliDecompressSync } from "node:zlib";
import { readMachine, readSheets, readThreads, readTitle, textOf } from "@stackroom/document";
import { expect, onTestFinished, test } from "vitest";
import type { StudentView } from "../../server/classroom/views.ts";
import { enter, RIGHT, subscribe, type Visitor } from "../support/classroom.ts";
import { stackroom } from "../support/cli.ts";
import { scratchFolder } from "../support/scratch.ts";
import { startServer } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

const fixture = (name: string) => readFileSync(new URL(`../fixtures/0.1.0/${name}`, import.meta.url));

async function signIn(url: string, email: string) {
  const who = visitor(url);
  await who.data("account.signIn", { email, password: PASSWORD });
  return who;
}

async function checkContent(who: Visitor, id: string): Promise<void> {
  const doc = await (await enter(who, id)).read();
  const sheets = readSheets(doc);
  expect([readTitle(doc), ...sheets.map(({ title }) => title)]).toEqual([
    "Balanced words",
    "Grammar",
    "Machine",
    "Notes",
  ]);
  const [grammar, machine, notes] = sheets.map((sheet) => sheet.id);
  expect([grammar, notes].map((each) => textOf(doc, each).toString())).toEqual([
    "S -> a S b | ε",
    "Count with $a^n b^n$.",
  ]);

  const { states, transitions, start } = readMachine(doc, machine);
  const nameOf = (state: string) => states.find((each) => each.id === state).name;
  expect([nameOf(start), ...states.filter(({ accepting }) => accepting).map(({ name }) => name)]).toEqual(["p", "f"]);
  expect(transitions.map(({ from, to, move }) => ({ from: nameOf(from), to: nameOf(to), ...move }))).toEqual([
    { from: "p", to: "q", read: ["a"], pop: [], push: ["A"] },
    { from: "q", to: "f", read: ["b"], pop: ["A"], push: [] },
  ]);

  const time = Date.UTC(2026, 11, 21, 12);
  const question = { author: "Instructor", time, text: "Why does this end?" };
  expect(readThreads(doc, grammar)).toMatchObject([
    { topic: { kind: "rule", label: "S → aSb" }, comments: [question, { text: "The other rule ends it." }] },
  ]);
  expect(readThreads(doc, machine)).toMatchObject([
    { topic: { kind: "state", label: "q" }, comments: [{ text: "One a so far." }] },
  ]);
}

async function checkHistory(who: Visitor, id: string): Promise<void> {
  const { versions } = await who.data("history.list", { id });
  const named = versions.filter(({ name }) => name);
  expect(named).toMatchObject([
    {
      name: "With the empty word",
      credits: expect.arrayContaining([expect.objectContaining({ author: "Instructor", title: "Grammar" })]),
    },
    { name: "First try" },
  ]);
  expect((await who.data("history.get", { id, version: named[1].id })).sheets[0].text).toBe("S -> a S b");
  await who.data("history.save", { id, name: "Today" });
}

async function checkClass(url: string, teacher: Visitor, student: Visitor): Promise<void> {
  expect(await teacher.data("myExercises.list")).toMatchObject([{ exercise: { title: "Only a" } }]);
  const [{ id: classId }] = await teacher.data("class.list");
  const [{ id: lessonId }] = (await teacher.data("class.get", { classId })).lessons;
  const grades = async () => (await teacher.data("class.gradebook", { classId })).rows;
  expect(await grades()).toMatchObject([{ student: { name: "Student" }, grades: [{ correct: true, attempts: 2 }] }]);

  const { me, lesson } = await subscribe<StudentView>(url, student, "student.watch", { classId, lessonId }).shows();
  const itemId = lesson.items[0].id;
  expect(await (await enter(student, lesson.group.workspaceId)).text(itemId)).toBe(RIGHT.grammar);
  expect(lesson.progress[itemId]).toMatchObject({ reason: "checked-right", last: { verdict: { code: "proved" } } });
  expect(await teacher.data("lesson.attempts", { lessonId, itemId, studentId: me.id })).toMatchObject([
    { number: 2, verdict: { code: "proved", mistakeCode: null } },
    { number: 1, verdict: { code: "wrong", mistakeCode: { code: "missing-word", params: { word: "ε" } } } },
  ]);
  await student.data("student.check", { lessonId, itemId, answer: RIGHT });
}

async function checkInstallation(dataDir: string): Promise<Visitor> {
  const { url, dispose } = await startServer({ dataDir, env: { PAGES: "off", WORKERS: "1" } });
  onTestFinished(dispose);
  const [teacher, student] = [await signIn(url, "instructor@example.edu"), await signIn(url, "student@example.edu")];
  expect([await teacher.list(), await student.list()]).toEqual([["Balanced words: owner"], ["Balanced words: viewer"]]);
  const [{ id }] = (await teacher.data("workspace.list")).workspaces;
  await checkContent(student, id);
  await checkHistory(teacher, id);
  await checkClass(url, teacher, student);
  return teacher;
}

test("the fixtures have not changed", () => {
  const hash = createHash("sha256");
  for (const name of ["backup.jsonl.gz", "folder.tar.br", "workspace.stackroom.json"]) hash.update(fixture(name));
  expect(hash.digest("hex")).toBe("23c372ab489dbc493e96382b5e6204a0635fe7b7f8060aed5ebfdce2f1c3e1e5");
});

test("the embedded folder of 0.1.0 opens whole, and its workspace file imports whole", async () => {
  const dataDir = scratchFolder();
  execFileSync("tar", ["-x", "-f", "-", "-C", dataDir], { input: brotliDecompressSync(fixture("folder.tar.br")) });
  const teacher = await checkInstallation(dataDir);

  const name = "workspace.stackroom.json";
  const { id, diagnostics } = await teacher.data("workspace.import", {
    name,
    base64: fixture(name).toString("base64"),
  });
  expect(diagnostics).toEqual([]);
  await checkContent(teacher, id);
});

test("the backup of 0.1.0 restores whole", async () => {
  const DATA_DIR = scratchFolder();
  const restored = await stackroom(["restore", "-"], { env: { DATA_DIR }, input: fixture("backup.jsonl.gz") });
  expect(restored).toMatchObject({ code: 0, err: "" });
  await checkInstallation(DATA_DIR);
});
