import { afterAll, beforeAll, expect, test } from "vitest";
import { CLASSROOM } from "../../server/classroom/limits.ts";
import { newLesson, RIGHT } from "../support/classroom.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

let server: ServerProcess;
beforeAll(async () => void (server = await startServer({ env: { PAGES: "off", PROXIES: "1" } })));
afterAll(() => server.dispose());

/** No code has a zero. */
const WRONG = { code: "000000" };
const from = (address: string) => ({ "x-forwarded-for": address });

test("300 students at one address all join, though a third mistype, and a group's changes go to it alone", async () => {
  const { code, itemId, lessonId, run, watch, dashboard } = await newLesson(server.url);
  await run("setGrouping", { mode: "random", size: 4 });
  await run("update", { status: "live" });
  const board = dashboard();
  const hall = await Promise.all(
    Array.from({ length: 300 }, async (_, index) => {
      const student = visitor(server.url);
      if (index % 3 === 0) expect((await student.ask("student.findClass", WRONG)).status).toBe(400);
      await student.data("student.findClass", { code });
      await student.data("student.join", { code, name: `Student ${index}` });
      return { student, feed: watch(student) };
    }),
  );
  for (const { feed } of hall) await feed.shows({ lesson: { group: { members: [{}, {}, {}, {}] } } });
  await board.shows({ students: Array(300).fill({ presence: "active" }), groups: Array(75).fill({}) });

  const heard = hall.map(({ feed }) => feed.views.length);
  await hall[0]!.student.data("student.check", { lessonId, itemId, answer: RIGHT });
  await hall[0]!.feed.shows({ lesson: { progress: { [itemId]: { solved: true } } } });
  await run("pace", { itemId });
  for (const { feed } of hall) await feed.shows({ lesson: { pacedTo: itemId } });
  expect(hall.filter(({ feed }) => feed.views.at(-1)!.lesson!.progress[itemId]!.solved)).toHaveLength(4);
  expect(hall.filter(({ feed }, index) => feed.views.length > heard[index]! + 1).length).toBeLessThanOrEqual(4);
}, 180_000);

test("a code is read as people type it, and an old one opens nothing", async () => {
  const { teacher, classId, code } = await newLesson(server.url);
  const student = visitor(server.url);
  const typed = ` ${code.slice(0, 3)}-${code.slice(3)} `.toLowerCase();
  expect(await student.data("student.findClass", { code: typed })).toEqual({ name: "Theory 1", joinedAs: null });
  await Promise.all([1, 2].map(() => student.data("student.join", { code, name: "Ada" })));
  expect((await teacher.data("class.get", { classId })).students).toHaveLength(1);
  await teacher.data("class.renewCode", { classId });
  expect((await student.ask("student.findClass", { code })).message).toMatch(/No class has this code/);
});

test("one browser's guesses are stopped before they use up its address's", async () => {
  const { code, join } = await newLesson(server.url);
  const [guesser, hall] = [await join("Guesser"), from("192.0.2.1")];
  const answers = await Promise.all(
    Array.from({ length: CLASSROOM.wrongCodesByAddress + 1 }, () => guesser.ask("student.findClass", WRONG, hall)),
  );
  expect(answers.filter(({ status }) => status !== 429)).toHaveLength(CLASSROOM.wrongCodesByBrowser);
  expect((await visitor(server.url).ask("student.join", { code, name: "Ada" }, hall)).status).toBe(200);
});

const joinFrom = (address: string, input: object) =>
  visitor(server.url).ask("student.join", { name: "Ada", ...input }, from(address));

test("a hall that has sent too many wrong codes still joins its class", async () => {
  const { code } = await newLesson(server.url);
  // The first address is the sender's own claim, and the second is what the proxy saw.
  const answers = await Promise.all(
    Array.from({ length: CLASSROOM.wrongCodesByAddress + 20 }, (_, index) =>
      joinFrom(`198.51.100.${index}, 192.0.2.2`, WRONG),
    ),
  );
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(20);
  expect((await joinFrom("192.0.2.2", { code })).status).toBe(200);
  expect((await joinFrom("192.0.2.3", WRONG)).status).toBe(400);
});

test("a link and a personal code work for a browser that may guess no more, and a changed link does not", async () => {
  const { teacher, classId, code, join } = await newLesson(server.url);
  const { linkCode } = await teacher.data("class.showCode", { classId });
  const personal = await (await join("Ada")).data("student.personalCode", { classId });
  const [bo, hall] = [visitor(server.url), from("192.0.2.4")];
  const arrive = async (code: string) => (await bo.ask("student.arrive", { code }, hall)).status;
  await arrive(code);
  for (let tries = 0; tries < CLASSROOM.wrongCodesByBrowser; tries++) await arrive(WRONG.code);
  expect([await arrive(code), await arrive(linkCode), await arrive(personal.code)]).toEqual([429, 200, 200]);
  expect((await bo.ask("student.enrol", { code: linkCode, name: "Bo" }, hall)).status).toBe(200);

  const noKey = await bo.ask("student.arrive", { code: `${code}-0000000000` });
  expect(noKey.status).toBe(400);
  expect(await bo.ask("student.arrive", { code: linkCode.replace(code, WRONG.code) })).toEqual(noKey);
  await teacher.data("class.renewCode", { classId });
  expect(await bo.ask("student.arrive", { code: linkCode })).toEqual(noKey);
});
