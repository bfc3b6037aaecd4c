import { expect, test } from "vitest";
import type { Dashboard, StudentView } from "../../server/classroom/views.ts";
import { enter, MISSES_EMPTY, newLesson, RIGHT, subscribe } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { visitor } from "../support/visitor.ts";

const server = await sharedServer();

test("one call gives a guest a live demonstration class that a student can join", async () => {
  const [teacher, student] = [visitor(server.url), visitor(server.url)];
  const { classId, lessonId } = await teacher.data("class.createDemo");
  const board = subscribe<Dashboard>(server.url, teacher, "lesson.watch", { lessonId });
  const { class: header, lesson } = await board.shows({ lesson: { status: "live" } });
  expect(new Set(lesson.items.map(({ kind }) => kind))).toEqual(new Set(["exercise", "demonstration"]));
  expect(await teacher.data("class.list")).toMatchObject([{ id: classId, liveLessonId: lessonId }]);

  await student.data("student.join", { code: header.code, name: "Ada" });
  const feed = subscribe<StudentView>(server.url, student, "student.watch", { classId });
  await feed.shows({ lesson: { id: lessonId, group: { name: "Group 1" } } });
  await board.shows({ students: [{ name: "Ada", presence: "active" }] });
  await teacher.data("lesson.update", { lessonId, showDemonstrations: true });
  const stage = await (await enter(student, lesson.stageId)).read();
  for (const item of lesson.items)
    if (item.kind === "demonstration") expect(stage.getMap("sheets").has(item.sheetId)).toBe(true);
});

test("a lesson runs from joining to the gradebook", async () => {
  const { teacher, classId, itemId, run, join, dashboard } = await newLesson(server.url);
  const board = dashboard();
  await run("setGrouping", { mode: "random", size: 2 });
  await run("update", { status: "live" });
  const [ada, ben, cy, dee] = [await join("Ada"), await join("Ben"), await join("Cy"), await join("Dee")];
  const [first, second] = [await ada.group(), await cy.group()];
  const cells = (...each: object[]) => ({ groups: each.map((cell) => ({ cells: { [itemId]: cell } })) });
  await board.shows({ groups: [{ memberIds: [ada.id, ben.id] }, { memberIds: [cy.id, dee.id] }] });
  await board.shows(cells({ status: "not-started" }, { status: "not-started" }));

  await (await enter(ada, first.workspaceId)).type(itemId, MISSES_EMPTY.grammar);
  for (const reader of [ben, teacher])
    expect(await (await enter(reader, first.workspaceId)).text(itemId)).toBe(MISSES_EMPTY.grammar);
  await board.shows(
    cells({ status: "working", thumbnail: { rules: [{ head: "S" }, { head: "S" }] } }, { status: "not-started" }),
  );

  for (const student of [ada, dee]) expect((await student.check(MISSES_EMPTY)).data.correct).toBe(false);
  await board.shows({ mistakes: [{ itemId, mistake: expect.stringContaining("ε"), groupIds: [first.id, second.id] }] });
  await cy.act("raiseHand", { raised: true });
  await board.shows({ students: [{ handRaisedAt: null }, {}, { handRaisedAt: expect.any(Number) }, {}] });
  await run("lowerHand", { studentId: cy.id });
  await board.shows({ students: [{}, {}, { handRaisedAt: null }, {}] });

  expect((await ben.check(RIGHT)).data.correct).toBe(true);
  await ada.feed.shows({
    lesson: { progress: { [itemId]: { solved: true, attempts: 2, last: { verdict: { correct: true } } } } },
  });
  await board.shows({ ...cells({ status: "right" }, { status: "wrong" }), mistakes: [{ groupIds: [second.id] }] });
  expect(await run("attempts", { itemId, groupId: first.id })).toMatchObject([
    { verdict: { correct: true } },
    { verdict: { correct: false } },
  ]);
  dee.feed.close();
  await board.shows({ students: [{}, {}, { presence: "active" }, { presence: "offline" }] });

  await run("override", { itemId, studentIds: [cy.id], correct: true });
  await run("update", { status: "closed" });
  expect(await dee.check(RIGHT)).toEqual({ status: 400, message: "This lesson is closed." });
  const { rows } = await teacher.data("class.gradebook", { classId });
  expect(rows).toMatchObject([{ total: 1 }, { total: 1 }, { total: 1, grades: [{ override: true }] }, { total: 0 }]);
});

test("an exercise added during the lesson reaches open and unopened workspaces", async () => {
  const { run, join, dashboard } = await newLesson(server.url);
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  const desk = await enter(ada, (await ada.group()).workspaceId);
  const { itemId } = await run("addItem", { source: { from: "library", id: "grammar-brackets" } });
  expect(await (await enter(ben, (await ben.group()).workspaceId)).text(itemId)).toBe("");
  await desk.type(itemId, "S -> (S)");
  await dashboard().shows({ groups: [{ cells: { [itemId]: { status: "working" } } }, {}] });
  await run("moveItem", { itemId, index: 0 });
  await ada.feed.shows({ lesson: { items: [{ id: itemId }, {}] } });
  await run("removeItem", { itemId });
  await ada.feed.shows({ lesson: { items: [{ title: "A grammar for aⁿbⁿ" }] } });
});

test("a pause holds a student's edits back, and they are taken after it", async () => {
  const { teacher, itemId, run, join } = await newLesson(server.url);
  await run("update", { status: "live" });
  const ada = await join("Ada");
  const { workspaceId: id } = await ada.group();
  const [before, overseer] = [await enter(ada, id), await enter(teacher, id)];
  await run("pause", { paused: true });
  expect(await before.closed).toBe(4401);
  expect(await ada.data("workspace.open", { id })).toMatchObject({ role: "viewer", paused: true });
  expect((await ada.check(RIGHT)).message).toMatch(/paused/);
  expect((await ada.ask("workspace.rename", { id, title: "Mine" })).status).toBe(403);

  const during = await enter(ada, id);
  const held = await during.type(itemId, "S -> a");
  expect([await overseer.text(itemId), during.saved()]).toEqual(["", 0]);
  await overseer.type(itemId, "\n");
  expect(await during.text(itemId)).toBe("\n");

  await run("pause", { paused: false });
  await during.closed;
  const after = await enter(ada, id);
  after.socket.send(held);
  await expect.poll(after.saved).toBe(1);
  expect(await overseer.text(itemId)).toContain("S -> a");
});

test("pacing, the timer, presenting and a poll reach students, and end with the meeting", async () => {
  const { itemId, run, join, dashboard } = await newLesson(server.url);
  const shown = await run("addItem", {
    source: { from: "text", kind: "grammar", title: "Even", text: "S -> aaS | ε" },
  });
  const { sheetId } = (await run("get")).items[1];
  await run("update", { status: "live" });
  const [ada, ben, board] = [await join("Ada"), await join("Ben"), dashboard()];

  await run("pace", shown);
  await run("setTimer", { seconds: 60 });
  await run("present", { sheetId });
  const spotlight = { itemId, groupIds: [(await ben.group()).id] };
  await run("spotlight", { spotlight });
  await ada.feed.shows({ lesson: { pacedTo: shown.itemId, presenting: sheetId, timerEndsAt: expect.any(Number) } });
  await board.shows({ spotlight });
  expect((await ada.check(RIGHT)).message).toMatch(/another exercise/);

  await run("startPoll", { sheetId, word: "aaa" });
  await ada.act("vote", { accepts: false });
  for (const student of [ada, ben]) await student.act("vote", { accepts: true });
  await board.shows({ poll: { tally: { yes: 2, no: 0 }, accepted: null } });
  await ada.feed.shows({ lesson: { poll: { vote: true, tally: null, accepted: null } } });
  await run("setPoll", { phase: "tally" });
  await ada.feed.shows({ lesson: { poll: { tally: { yes: 2, no: 0 }, accepted: null } } });
  expect((await ben.act("vote", { accepts: false })).message).toBe("The voting is over.");
  await run("setPoll", { phase: "verdict" });
  await ada.feed.shows({ lesson: { poll: { accepted: false } } });

  await run("pause", { paused: true });
  await run("update", { status: "homework" });
  await ada.feed.shows({ lesson: { paused: false, pacedTo: null, presenting: null, timerEndsAt: null, poll: null } });
});

test("homework allows its number of attempts, also when they are sent at once, and none after its due time", async () => {
  const { itemId, run, join } = await newLesson(server.url);
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  await ada.check(MISSES_EMPTY);
  await run("update", { status: "homework", maxAttempts: 2, dueAt: Date.UTC(2999, 0) });
  for (const unreadable of [{}, null, "S -> a", { grammar: "S -> a", pda: "" }])
    expect((await ada.check(unreadable)).status).toBe(400);
  await ada.feed.shows({ lesson: { progress: { [itemId]: { attempts: 1, attemptsLeft: 2 } } } });

  const answers = await Promise.all([..."cdefghij"].map((letter) => ada.check({ grammar: `S -> ${letter}` })));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 400, 400, 400, 400, 400, 400]);
  expect(await run("attempts", { itemId, studentId: ada.id })).toHaveLength(3);
  await run("setGrouping", { mode: "random", size: 1 });
  expect((await ada.check(RIGHT)).message).toMatch(/no attempts left/);

  await run("update", { dueAt: 1 });
  expect((await ben.check(RIGHT)).message).toMatch(/past its due time/);
  await run("update", { dueAt: null });
  expect((await ben.check(RIGHT)).data.correct).toBe(true);
});

test("the gradebook's CSV has a byte-order mark, and no name in it is a formula", async () => {
  const { teacher, classId, run, join } = await newLesson(server.url);
  await run("update", { status: "live", title: "=Week" });
  await (await join("=A1")).check(RIGHT);
  await (await join('Zoë "Z", Jr')).check(MISSES_EMPTY);
  for (const name of ["+1", "-1", "@A1", "x;=A1"]) await join(name);
  const { fileName, csv } = await teacher.data("class.gradebookCsv", { classId });
  const [header, ...lines] = csv.split("\r\n");
  expect([fileName, header]).toEqual(["Theory-1-grades.csv", "\uFEFFStudent,'=Week: A grammar for aⁿbⁿ,Total"]);
  expect(lines.sort()).toEqual(
    ["", "'=A1,1,1", '"Zoë ""Z"", Jr",0,0', "'+1,,0", "'-1,,0", "'@A1,,0", '"x;=A1",,0'].sort(),
  );
});

test("guests keep their classes, exercises and grades when they sign up", async () => {
  const { teacher, classId, itemId, run, join, watch } = await newLesson(server.url);
  await teacher.data("myExercises.save", {
    exercise: await run("exercise", { itemId }).then(({ title, statement, task, reference }) => ({
      title,
      statement,
      task,
      reference,
    })),
  });
  await run("update", { status: "live" });
  const ada = await join("Ada");
  await ada.check(RIGHT);
  await ada.signUp();
  await teacher.signUp();
  await watch(ada).shows({ me: { id: ada.id }, lesson: { progress: { [itemId]: { solved: true } } } });
  expect(await teacher.data("class.list")).toMatchObject([{ id: classId, students: 1 }]);
  expect(await teacher.data("myExercises.list")).toHaveLength(1);
});

test("a poll names its sheet, and its verdict is on the sheet as it is when the word is run", async () => {
  const { teacher, run, dashboard } = await newLesson(server.url);
  await run("addItem", { source: { from: "text", kind: "grammar", title: "Even", text: "S -> aaS | ε\n" } });
  const { stageId, items } = await run("get");
  const { sheetId } = items[1];
  await run("update", { status: "live" });
  await run("startPoll", { sheetId, word: "aaa" });
  const stage = await enter(teacher, stageId);
  await stage.type(sheetId, "S -> a\n");
  await expect.poll(stage.saved).toBe(1);
  await run("setPoll", { phase: "verdict" });
  await dashboard().shows({ poll: { accepted: true, sheetTitle: "Even" } });
});

test("a cell says when its work is no longer the answer that was checked", async () => {
  const { itemId, run, join, dashboard } = await newLesson(server.url);
  await run("update", { status: "live" });
  const [ada, board] = [await join("Ada"), dashboard()];
  const shows = (cell: object) => board.shows({ groups: [{ cells: { [itemId]: cell } }] });
  const socket = await enter(ada, (await ada.group()).workspaceId);
  await socket.type(itemId, `${RIGHT.grammar}\n`);
  await shows({ status: "working", hasChanged: false });
  await ada.check(RIGHT);
  await shows({ status: "right", hasChanged: false });
  await socket.type(itemId, "S -> a\n");
  await shows({ status: "right", hasChanged: true });
  await run("override", { itemId, studentIds: [ada.id], correct: true });
  await shows({ status: "right", hasChanged: false });
});
