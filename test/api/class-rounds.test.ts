// How a lesson's staff share out its groups, and what its summary says afterwards.
import { expect, onTestFinished, test, vi } from "vitest";
import type { Services } from "../../server/classroom/changes.ts";
import { CLASSROOM } from "../../server/classroom/limits.ts";
import { takeGroup } from "../../server/classroom/rounds.ts";
import { classes, groups, lessons } from "../../server/db/schema/classroom.ts";
import { MISSES_EMPTY, newLesson, RIGHT, write } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { startSyncServer } from "../support/sync-server.ts";
import { visitor } from "../support/visitor.ts";

const server = await sharedServer();

test("two of the staff never have one group, and being done lowers its hands", async () => {
  const { teacher, classId, lessonId, run, join, dashboard } = await newLesson(server.url);
  const assistant = visitor(server.url);
  const { email, userId } = await assistant.signUp("Tom");
  await teacher.data("class.addInstructor", { classId, email });
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  const groupIds = [(await ada.group()).id, (await ben.group()).id];
  for (const student of [ada, ben]) await student.act("raiseHand", { raised: true });
  const take = (who, ...groupIds) => who.data("lesson.takeGroup", { lessonId, groupIds });
  const feed = dashboard();
  const shows = (...helps) => feed.shows({ groups: helps.map((help) => ({ help })) });

  const raced = await Promise.all([teacher, assistant].map((who) => take(who, ...groupIds)));
  expect(raced.map(({ groupId }) => groupId).sort()).toEqual(groupIds.toSorted());
  expect(raced.flatMap(({ passed }) => passed)).toMatchObject([{ groupId: groupIds[0] }]);
  expect(await take(assistant, ...groupIds)).toEqual(raced[1]);
  expect(await take(teacher, raced[1].groupId)).toEqual({
    groupId: null,
    passed: [{ groupId: raced[1].groupId, name: "Tom" }],
  });

  await run("leaveGroup");
  await take(assistant, groupIds[1]);
  await take(assistant, groupIds[0]);
  await shows({ by: { userId, name: "Tom" } }, { by: null, doneAt: null });
  await assistant.data("lesson.finishGroup", { lessonId, groupId: groupIds[0] });
  await shows({ by: null, doneAt: expect.any(Number) }, { by: null });
  await feed.shows({ students: [{ handRaisedAt: null }, { handRaisedAt: expect.any(Number) }] });
  await ada.feed.shows({ lesson: { handRaised: false } });

  // Whoever stops being that instructor, by removal or by signing up, leaves no name behind.
  await take(assistant, groupIds[0]);
  await take(teacher, groupIds[1]);
  await shows({ by: { userId }, doneAt: expect.any(Number) }, { by: { name: "Guest" } });
  await teacher.data("class.removeInstructor", { classId, userId });
  await shows({ by: null }, { by: { name: "Guest" } });
  await teacher.signUp("Grace");
  await dashboard().shows({ groups: [{ help: { by: null } }, { help: { by: null } }] });

  const other = await newLesson(server.url);
  for (const [action, input] of Object.entries({ takeGroup: { groupIds }, finishGroup: { groupId: groupIds[0] } })) {
    const { message } = await other.teacher.ask(`lesson.${action}`, { lessonId: other.lessonId, ...input });
    expect(message).toBe("That group is not in this lesson.");
  }
});

test("a group that was taken and forgotten is free again", async () => {
  const { db, sync, create, stop } = await startSyncServer();
  onTestFinished(() => (vi.useRealTimers(), stop()));
  await db.insert(classes).values({ id: "c", name: "Theory", code: "CODE" });
  const values = { id: "l", classId: "c", title: "Week 1", stageId: (await create()).id };
  const [lesson] = await db.insert(lessons).values(values).returning();
  await db
    .insert(groups)
    .values({ id: "g", lessonId: "l", workspaceId: (await create()).id, name: "", thumbnails: {} });
  const take = async (id: string) =>
    (await takeGroup({ db, sync } as Services, lesson!, { id, name: id }, ["g"])).groupId;

  expect([await take("first"), await take("second")]).toEqual(["g", null]);
  vi.setSystemTime(Date.now() + CLASSROOM.helpMs);
  expect([await take("second"), await take("first")]).toEqual(["g", null]);
});

test("the summary tells who came from who was only in a group, and ranks mistakes by students", async () => {
  const { code, itemId, lessonId, run, join, dashboard } = await newLesson(server.url);
  const [absent, late] = [visitor(server.url), visitor(server.url)];
  await absent.data("student.join", { code, name: "Abe" });
  await late.data("student.join", { code, name: "Lou" });
  await run("update", { status: "live" });
  const [ada, ben, cleo, dev] = [await join("Ada"), await join("Ben"), await join("Cleo"), await join("Dev")];
  const { students } = await dashboard().shows();
  const abe = students.find(({ name }) => name === "Abe")!;
  await run("moveStudent", { studentId: abe.id, groupId: (await ada.group()).id });
  await expect.poll(async () => (await run("summary")).beganAt).not.toBeNull();

  for (const answer of [{ grammar: "S -> aSb | ab | aabb" }, MISSES_EMPTY, RIGHT]) await ada.check(answer);
  for (const grammar of ["S -> ε", "S -> ε | aabb", "S -> ε | aaabbb", MISSES_EMPTY.grammar])
    await ben.check({ grammar });
  await write(cleo, { [itemId]: "S -> a" });
  await run("override", { itemId, studentIds: [dev.id], correct: true });
  await run("update", { status: "homework" });
  await late.data("student.check", { lessonId, itemId, answer: RIGHT });

  const outcomes = async () =>
    (await run("summary")).students.map(({ name, attendance, statuses }) => `${name} ${attendance} ${statuses}`);
  await expect
    .poll(outcomes)
    .toEqual([
      "Abe absent right",
      "Ada came right",
      "Ben came wrong",
      "Cleo came working",
      "Dev came right",
      "Lou homework right",
    ]);
  const checked = (await run("attempts", { itemId, studentId: ben.id })).map(({ answer }) => answer);
  expect((await run("summary")).exercises[0].mistakes).toMatchObject([
    { students: 2, recovered: 1, example: { answer: checked[0], feedback: expect.stringContaining("ε") } },
    { students: 1, recovered: 0, example: { answer: checked[3] } },
  ]);
});
