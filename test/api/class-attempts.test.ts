import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { arrivalTime } from "../../server/http/arrival-time.ts";
import { MISSES_EMPTY, newLesson, RIGHT } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";

const server = await sharedServer();

async function pair(maxAttempts: number) {
  const lesson = await newLesson(server.url);
  const { teacher, classId, run, join } = lesson;
  await run("setGrouping", { mode: "random", size: 3 });
  await run("update", { status: "homework", maxAttempts });
  const grades = async () =>
    (await teacher.data("class.gradebook", { classId })).rows.map(({ grades: [first] }) => [
      first.correct,
      first.attempts,
    ]);
  return { ...lesson, grades, ada: await join("Ada"), ben: await join("Ben") };
}

test("a latecomer's attempt is their own, and gives the others no second one", async () => {
  const { ada, ben, join, itemId, grades } = await pair(1);
  await ada.check(MISSES_EMPTY);
  const cy = await join("Cy");
  await cy.feed.shows({ lesson: { progress: { [itemId]: { attemptsLeft: 1, partners: { spent: ["Ada", "Ben"] } } } } });
  expect((await cy.check(RIGHT)).data.correct).toBe(true);
  expect((await ben.check(RIGHT)).message).toMatch(/no attempts left/);
  expect(await grades()).toEqual([
    [false, 1],
    [false, 1],
    [true, 1],
  ]);
});

test("an answer costs one attempt, however often and by whomever it is checked", async () => {
  const { ada, ben, run, itemId, grades, dashboard } = await pair(2);
  const answers = await Promise.all([ada, ben, ada, ben].map((student) => student.check(MISSES_EMPTY)));
  expect(answers.map(({ data }) => data.correct)).toEqual([false, false, false, false]);
  await ben.check({ grammar: "S → a S b | a b\n" });
  await ada.feed.shows({ lesson: { progress: { [itemId]: { attempts: 1, attemptsLeft: 1 } } } });
  await ben.check(RIGHT);
  expect((await ada.check(MISSES_EMPTY)).status).toBe(200);
  await ben.feed.shows({
    lesson: { progress: { [itemId]: { attemptsLeft: 0, last: { verdict: { correct: false } } } } },
  });
  expect(await grades()).toEqual([
    [true, 2],
    [true, 2],
  ]);
  expect(await run("attempts", { itemId, studentId: ada.id })).toMatchObject([
    { isRepeat: true, number: null },
    { isRepeat: false, number: 2 },
    { isRepeat: false, number: 1 },
  ]);
  await dashboard().shows({ groups: [{ cells: { [itemId]: { attempts: 2 } } }] });
});

test("the dashboard calls a group right only when the gradebook does so for each member", async () => {
  const { ada, ben, join, itemId, grades, dashboard } = await pair(1);
  const board = dashboard();
  const shows = (cell: object) => board.shows({ groups: [{ cells: { [itemId]: cell } }] });
  await ada.check(RIGHT);
  await shows({ status: "right" });
  const cy = await join("Cy");
  await shows({ status: "working", rightIds: [ada.id, ben.id] });
  await cy.feed.shows({ lesson: { progress: { [itemId]: { solved: false, partners: { right: ["Ada", "Ben"] } } } } });
  await cy.check(RIGHT);
  await shows({ status: "right", attempts: 1 });
  expect(await grades()).toEqual([
    [true, 1],
    [true, 1],
    [true, 1],
  ]);
});

test("a check from the group that a student has just left spends nothing of their new partners'", async () => {
  const { ada, ben, join, run, itemId, grades } = await pair(1);
  const cy = await join("Cy");
  await run("moveStudent", { studentId: cy.id, groupId: null });
  const old = await cy.feed.shows({ lesson: { group: { members: [{}] } } });
  await run("moveStudent", { studentId: cy.id, groupId: (await ada.group()).id });
  await cy.act("check", { itemId, answer: MISSES_EMPTY, groupId: old.lesson!.group!.id });
  expect(await grades()).toEqual([
    [null, 0],
    [null, 0],
    [false, 1],
  ]);
  expect((await ben.check(RIGHT)).status).toBe(200);
});

test("a request that waited behind others is dated from when the process fell behind", async () => {
  await sleep(20);
  const first = arrivalTime();
  while (Date.now() < first + 5);
  expect(arrivalTime()).toBe(first);
  await expect.poll(arrivalTime).toBeGreaterThan(first);
});
