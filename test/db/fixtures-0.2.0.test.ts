// Every release must open what 0.2.0 wrote. If this fails, mend the product: see ../fixtures/README.md.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as document from "@stackroom/document";
import { afterAll, beforeAll, expect, test } from "vitest";
import { enter, MISSES_EMPTY, RIGHT, subscribe } from "../support/classroom.ts";
import { stackroom } from "../support/cli.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { startServer } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

const [PERSONAL_CODE, LINK_CODE] = ["65NP-72JT-QTJR", "CEFUX9-JJYFHAXJ88"];

const fixture = (name) => readFileSync(new URL(`../fixtures/0.2.0/${name}`, import.meta.url));

let server, teacher;
beforeAll(async () => {
  const dataDir = migratedFolder();
  const restored = await stackroom(["restore", "-"], { env: { DATA_DIR: dataDir }, input: fixture("backup.jsonl.gz") });
  expect(restored).toMatchObject({ code: 0, err: "" });
  server = await startServer({ dataDir, env: { PAGES: "off", WORKERS: "1" } });
  teacher = visitor(server.url);
  await teacher.data("account.signIn", { email: "instructor@example.edu", password: PASSWORD });
});
afterAll(() => server?.dispose());

/** Gives the document and its sheets' ids. */
async function checkContent(id) {
  const doc = await (await enter(teacher, id)).read();
  const sheets = document.readSheets(doc);
  expect(sheets.map(({ title }) => title)).toEqual(["Grammar", "Machine", "Notes"]);
  const [grammar, machine] = sheets.map((sheet) => sheet.id);
  expect(document.readMachine(doc, machine)).toMatchObject({
    start: null,
    states: [{ name: "q" }, { name: "f" }],
    transitions: [{ move: { read: ["b"] } }],
  });
  expect(document.readThreads(doc, grammar)).toMatchObject([{ comments: [{ text: "Well done." }] }]);
  return { doc, grammar, machine };
}

test("the fixtures have not changed", () => {
  const hash = createHash("sha256");
  for (const name of ["backup.jsonl.gz", "workspace.stackroom.json"]) hash.update(fixture(name));
  expect(hash.digest("hex")).toBe("3f8dfd1f0c4b41ff89d6e5514ebf7e99290b9b01c9085f082dfd05f8dc67f6e3");
});

test("what was deleted stays deleted and within reach, and the workspace file imports whole", async () => {
  const [{ id }] = (await teacher.data("workspace.list")).workspaces;
  const { doc, grammar, machine } = await checkContent(id);
  expect(document.readDroppedEdits(doc)).toMatchObject([{ label: "state begin" }]);
  expect(document.readThreads(doc, grammar)[0].comments[0].instructor).toBe(true);
  expect(document.attemptBasis(doc, grammar, "cnf", "sipser", "epsilon")).toBe("basis");
  expect(document.readPlayer(doc, machine, "run").setAside).toEqual([{ input: "b", path: [expect.any(String)] }]);
  const named = (await teacher.data("history.list", { id })).versions.filter(({ name }) => name);
  expect(named.map(({ name }) => name)).toEqual([
    "With what was deleted, before making room",
    "With edits to the deleted state begin",
  ]);
  const { sheets } = await teacher.data("history.get", { id, version: named[0].id });
  const cleared = sheets.find(({ title }) => title === "Cleared");
  expect([cleared.text.length, document.isCleared(doc, cleared.id)]).toEqual([3_500_000, true]);

  const name = "workspace.stackroom.json";
  await checkContent((await teacher.data("workspace.import", { name, base64: fixture(name).toString("base64") })).id);
});

test("the class opens whole, by its link and by a personal code", async () => {
  const student = visitor(server.url);
  expect((await student.data("student.arrive", { code: LINK_CODE })).class.name).toBe("Theory");
  const { classId } = await student.data("student.resume", { code: PERSONAL_CODE });
  const { lesson } = await subscribe(server.url, student, "student.watch", { classId }).shows();
  expect(lesson).toMatchObject({
    items: [{ kind: "exercise" }, { title: "Shown" }],
    paused: true,
    timerLeftMs: 599978,
    group: { members: [{ name: "Student" }, { name: "Partner" }] },
  });
  const [lessonId, itemId] = [lesson.id, lesson.items[0].id];
  expect(await (await enter(student, lesson.group.workspaceId)).text(itemId)).toBe(RIGHT.grammar);
  expect(await student.data("student.earlierAnswers", { lessonId })).toMatchObject([
    { reason: "unsent", text: `${MISSES_EMPTY.grammar} | c` },
    { reason: "left", text: MISSES_EMPTY.grammar },
  ]);

  await subscribe(server.url, teacher, "lesson.watch", { lessonId }).shows({
    students: [{ name: "Student", handItemId: itemId }, { name: "Partner" }],
    claims: [{ student: { name: "Partner" } }],
  });
  expect((await teacher.data("class.gradebook", { classId })).rows).toMatchObject([
    { student: { name: "Partner" }, grades: [{ correct: true, attempts: 1 }] },
    { student: { name: "Student" }, grades: [{ correct: false, attempts: 2 }] },
  ]);
  const attempts = await teacher.data("lesson.attempts", { lessonId, itemId });
  expect(attempts.map(({ isRepeat }) => isRepeat)).toEqual([false, true, false, false]);
});

test("a stored mistake and the same one made now are one group on the dashboard", async () => {
  const [{ id: classId, liveLessonId: lessonId }] = await teacher.data("class.list");
  const run = (action, input) => teacher.data(`lesson.${action}`, { lessonId, ...input });
  const board = subscribe(server.url, teacher, "lesson.watch", { lessonId });
  const itemId = (await board.shows()).lesson.items[0].id;
  // The student has been regrouped since, and goes back to the group that made the mistake.
  const { groupId: old, members } = (await run("attempts", { itemId })).at(-1);
  await run("moveStudent", { studentId: members[0].id, groupId: old });
  const mistake = { itemId, mistake: "miss ε", mistakeCode: { code: "missing-word", params: { word: "ε" } } };
  await board.shows({ mistakes: [{ ...mistake, groupIds: [old] }] });

  await run("pause", { paused: false });
  const newcomer = visitor(server.url);
  await newcomer.data("student.join", { code: LINK_CODE, name: "Newcomer" });
  const { me } = await subscribe(server.url, newcomer, "student.watch", { classId }).shows();
  await run("moveStudent", { studentId: me.id, groupId: null });
  await newcomer.data("student.check", { lessonId, itemId, answer: { grammar: "S -> ab" } });
  const { mistakes } = await board.shows({ mistakes: [{ ...mistake, groupIds: { length: 2 } }] });
  expect(mistakes[0].groupIds).toContain(old);
});
