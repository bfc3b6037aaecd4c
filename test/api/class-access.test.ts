import * as Y from "yjs";
import { expect, test } from "vitest";
import { appRouter } from "../../server/trpc/router.ts";
import { enter, newLesson, RIGHT } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { visitor } from "../support/visitor.ts";

const server = await sharedServer();

/** Each reference has a name in it that nothing else has. */
const SECRET = "Zq";
const GRAMMAR = { grammar: `<${SECRET}> -> a <${SECRET}> b | ε` };
const MACHINE = { pda: `start: ${SECRET}\naccept: ${SECRET}\n${SECRET} -> ${SECRET}: a, ε -> ε` };
const SECRETIVE = [
  {
    task: { kind: "write-grammar" },
    reference: GRAMMAR,
    answers: [RIGHT, { grammar: "S -> aSb | ab | b" }, { grammar: "S -> S" }],
  },
  {
    task: { kind: "build-pda" },
    reference: MACHINE,
    answers: [{ pda: "start: p\naccept: p\np -> p: a, ε -> ε" }, { pda: "start: p\naccept: p" }],
  },
  {
    task: { kind: "give-words", inside: 1, outside: 1 },
    reference: GRAMMAR,
    answers: [
      { inside: ["ab"], outside: ["a"] },
      { inside: ["a"], outside: ["ab"] },
    ],
  },
];

test("no reference reaches a student by any procedure, document or stream until it is released", async () => {
  const { teacher, classId, code, lessonId, run, join } = await newLesson(server.url);
  await run("update", { status: "live" });
  const ada = await join("Ada");
  const received: unknown[] = [];
  const itemIds: string[] = [];
  for (const { answers, ...exercise } of SECRETIVE) {
    const { id } = await teacher.data("myExercises.save", {
      exercise: { title: "Mine", statement: "Try.", ...exercise },
    });
    const { itemId } = await run("addItem", { source: { from: "mine", id } });
    itemIds.push(itemId);
    expect(JSON.stringify(await run("exercise", { itemId }))).toContain(SECRET);
    for (const answer of answers) received.push(await ada.data("student.check", { lessonId, itemId, answer }));
    for (const [path, { _def }] of Object.entries<{ _def: { type: string } }>(appRouter._def.procedures as never)) {
      if (_def.type === "query") received.push(await ada.ask(path, { id, classId, lessonId, itemId, code }));
    }
  }
  const { lesson } = await ada.feed.shows({ lesson: { progress: { [itemIds[2]!]: { attempts: 2 } } } });
  for (const id of [lesson!.stageId, lesson!.group!.workspaceId]) {
    received.push(Buffer.from(Y.encodeStateAsUpdate(await (await enter(ada, id)).read())).toString());
    const { versions } = await ada.data("history.list", { id });
    for (const { id: version } of versions) received.push(await ada.data("history.get", { id, version }));
  }
  // The name stands alone, unlike the same letters in a random id.
  const secret = new RegExp(`(?<![\\w-])${SECRET}(?![\\w-])`);
  expect(JSON.stringify([received, ada.feed.views])).not.toMatch(secret);

  await run("release", { itemId: itemIds[0], released: true });
  expect(
    JSON.stringify(
      await ada.feed.shows({
        lesson: { items: [{}, { solution: { grammar: expect.anything() } }, { solution: null }, {}] },
      }),
    ),
  ).toMatch(secret);
});

test("every instructor's procedure refuses a student, another class's instructor and a stranger", async () => {
  const { teacher, classId, lessonId, itemId, run, join, dashboard } = await newLesson(server.url);
  await run("update", { status: "live" });
  const [ada, other] = [await join("Ada"), await newLesson(server.url)];
  const ownToAnyone = ["class.list", "class.create", "class.createDemo", "lesson.watch", "lesson.follow"];
  const paths = Object.keys(appRouter._def.procedures).filter(
    (path) => /^(class|lesson)\./.test(path) && !ownToAnyone.includes(path),
  );
  expect(paths.length).toBeGreaterThan(25);
  for (const caller of [ada, other.teacher, visitor(server.url)]) {
    for (const path of paths) {
      const answer = await caller.ask(path, { classId, lessonId, itemId });
      expect({ path, ...answer }).toMatchObject({
        path,
        status: 404,
        message: expect.stringContaining("You teach no such"),
      });
    }
    const board = dashboard(caller);
    expect([await board.ended, board.views]).toEqual([404, []]);
  }

  const foreign = { lessonId: other.lessonId, classId: other.classId, itemId: other.itemId, studentId: ada.id };
  for (const [path, input] of [
    ["lesson.exercise", { itemId }],
    ["lesson.attempts", { itemId }],
    ["lesson.release", { itemId, released: true }],
    ["lesson.override", { studentIds: [ada.id], correct: true }],
    ["lesson.moveStudent", { groupId: null }],
    ["lesson.spotlight", { spotlight: { itemId: other.itemId, groupIds: [(await ada.group()).id] } }],
    ["class.removeStudent", {}],
  ] as const) {
    expect((await other.teacher.ask(path, { ...foreign, ...input })).message).toMatch(/is not in this/);
  }
  const { id } = await teacher.data("myExercises.save", {
    exercise: { title: "Mine", statement: "", task: { kind: "write-grammar" }, reference: RIGHT },
  });
  expect((await other.teacher.ask("lesson.addItem", { ...foreign, source: { from: "mine", id } })).message).toBe(
    "You have no such exercise.",
  );
});

test("a student reaches no other group's work, and only looks at the stage", async () => {
  const { teacher, itemId, run, join } = await newLesson(server.url);
  await run("addItem", { source: { from: "text", kind: "grammar", title: "Shown", text: "S -> a" } });
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  const theirs = await ben.group();
  const id = theirs.workspaceId;
  await (await enter(ben, id)).type(itemId, "S -> private");
  await ben.check({ grammar: "S -> private" });
  await run("spotlight", { spotlight: { itemId, groupIds: [theirs.id] } });

  for (const path of Object.keys(appRouter._def.procedures).filter((each) =>
    /^(history|sharing|workspace)\.(?!create|import|list$)|history\.list/.test(each),
  )) {
    expect({ path, ...(await ada.ask(path, { id, version: 1 })) }).toMatchObject({ path, status: 404 });
  }
  const refused = await ada.connect(id);
  expect([await refused.closed, refused.received]).toEqual([4401, []]);
  await run("setTimer", { seconds: 5 });
  await ada.feed.shows({ lesson: { timerEndsAt: expect.any(Number) } });
  expect(JSON.stringify(ada.feed.views)).not.toMatch(new RegExp(`private|${id}`));
  expect(await ben.data("workspace.open", { id })).toMatchObject({ role: "editor", editToken: null, viewToken: null });
  for (const who of [ben, teacher])
    expect((await who.ask("sharing.renewLink", { id, role: "viewer" })).status).toBe(403);

  const { stageId, items } = await run("get");
  await run("present", items[1]);
  await (await enter(ada, stageId)).type(items[1].sheetId, "scribble");
  expect(await (await enter(teacher, stageId)).text(items[1].sheetId)).toBe("S -> a");
});

test("a draft is hidden, a closed lesson can only be read, and a deleted one is gone", async () => {
  const { run, join } = await newLesson(server.url);
  const [ada, { stageId }] = [await join("Ada"), await run("get")];
  await ada.feed.shows({ lessons: [], lesson: null });
  expect([await ada.roleIn(stageId), (await ada.check(RIGHT)).status]).toEqual([null, 404]);
  await run("update", { status: "live" });
  const { workspaceId } = await ada.group();
  const editing = await enter(ada, workspaceId);
  await run("update", { status: "closed" });
  expect([await editing.closed, await ada.roleIn(workspaceId)]).toEqual([4401, "viewer"]);
  const reading = await enter(ada, workspaceId);
  await run("delete");
  expect([await reading.closed, await ada.roleIn(workspaceId)]).toEqual([4401, null]);
  await ada.feed.shows({ lesson: null });
});

test("a removed student loses their sockets and stream, and a locked class lets only its own back in", async () => {
  const { teacher, classId, code, run, join } = await newLesson(server.url);
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  const sockets = [await enter(ada, (await ada.group()).workspaceId), await enter(ada, (await run("get")).stageId)];
  await teacher.data("class.update", { classId, locked: true });
  await teacher.data("class.removeStudent", { classId, studentId: ada.id });
  expect(await Promise.all([...sockets.map(({ closed }) => closed), ada.feed.ended])).toEqual([4401, 4401, 404]);
  expect((await ada.check(RIGHT)).status).toBe(404);
  expect((await ada.ask("student.join", { code, name: "Ada" })).message).toMatch(/locked/);
  expect(await ben.data("student.findClass", { code })).toEqual({ name: "Theory 1", joinedAs: "Ben" });

  await teacher.data("class.delete", { classId });
  expect([await ben.feed.ended, await ben.data("student.classes")]).toEqual([404, []]);
});

test("a co-teacher's dashboard and sockets last only while they teach and are signed in", async () => {
  const { teacher, classId, run, dashboard } = await newLesson(server.url);
  const colleague = visitor(server.url);
  const { email, userId } = await colleague.signUp();
  for (const end of [
    () => teacher.data("class.removeInstructor", { classId, userId }),
    () => colleague.data("account.signOut"),
  ]) {
    await teacher.data("class.addInstructor", { classId, email });
    const [board, stage] = [dashboard(colleague), await enter(colleague, (await run("get")).stageId)];
    await board.shows();
    await end();
    expect([await board.ended, await stage.closed]).toEqual([404, 4401]);
  }
});
