import { expect, test } from "vitest";
import { areAlike, nameKey } from "../../server/classroom/names.ts";
import { enter, MISSES_EMPTY, newLesson, RIGHT, write } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

const server = await sharedServer();

async function homework(maxAttempts: number | null = null) {
  const lesson = await newLesson(server.url);
  const { teacher, classId, run } = lesson;
  await run("update", { status: "homework", maxAttempts });
  const ask = (action: string, input = {}) => teacher.data(`class.${action}`, { classId, ...input });
  const grades = async () =>
    (await ask("gradebook")).rows.map(({ student, grades: [first] }) => [student.name, first.correct, first.attempts]);
  return { ...lesson, ask, grades };
}

test("names are one as people type them, and alike only when one is short for the other", () => {
  for (const typed of [" ada  LOVELACE ", "Lovelace, Ada", "Áda Love\u200blace", "Ａｄａ Lovelace."])
    expect(nameKey(typed)).toBe(nameKey("Ada Lovelace"));
  expect(new Set(["Ada 1", "Ada 2", "Ada", "!!", "??", "🙂", "🙃", "राम", "रमा"].map(nameKey)).size).toBe(9);
  expect(["Ada", "Ada L.", "ada lovelace (phone)"].filter((name) => !areAlike(name, "Ada Lovelace"))).toEqual([]);
  expect(["Ada Byron", "Adam", "A.", "Ben"].filter((name) => areAlike(name, "Ada Lovelace"))).toEqual([]);
});

test("a name alone lets nobody in and makes no second student, until the instructor confirms it", async () => {
  const { classId, lessonId, code, itemId, join, watch, dashboard, ask, grades } = await homework(1);
  const ada = await join("Ada Lovelace");
  const { workspaceId } = await ada.group();
  await ada.check(MISSES_EMPTY);
  await ask("update", { locked: true });
  const [phone, stranger] = [visitor(server.url), visitor(server.url)];
  expect(await phone.data("student.enrol", { code, name: "ada lovelace" })).toMatchObject({ outcome: "taken" });
  expect((await phone.ask("student.enrol", { code, name: "Ben" })).message).toMatch(/locked/);
  const { claim } = await phone.data("student.claim", { code, name: "ada lovelace" });
  expect(await phone.data("student.claim", { code, name: "Ada Lovelace" })).toEqual({ me: null, claim });
  await stranger.data("student.claim", { code, name: "Ada Lovelace" });
  expect([await phone.roleIn(workspaceId), await watch(phone).ended]).toEqual([null, 404]);

  const { claims } = await dashboard().shows({ claims: [{ number: claim.number, student: { id: ada.id } }, {}] });
  await ask("answerClaims", { claimIds: [claims[0].id], confirmed: true });
  await ask("answerClaims", { claimIds: claims.map(({ id }) => id), confirmed: false });
  expect(await stranger.data("student.standing", { classId })).toEqual({ me: null, claim: null });
  await watch(phone).shows({ me: { id: ada.id }, lesson: { progress: { [itemId]: { attemptsLeft: 0 } } } });
  expect((await phone.ask("student.check", { lessonId, itemId, answer: RIGHT })).message).toMatch(/no attempts left/);
  expect([await phone.roleIn(workspaceId), await ada.roleIn(workspaceId)]).toEqual(["editor", "editor"]);
  expect(await grades()).toEqual([["Ada Lovelace", false, 1]]);
});

test("two browsers that send one name at once make one student", async () => {
  const { code, grades } = await homework();
  const answers = await Promise.all(
    [1, 2, 3].map(() => visitor(server.url).data("student.enrol", { code, name: "Ada" })),
  );
  expect(answers.map(({ outcome }) => outcome).sort()).toEqual(["joined", "taken", "taken"]);
  expect(await grades()).toHaveLength(1);
});

test("a personal code works in any browser, until it is renewed", async () => {
  const { classId, join, watch, ask } = await homework();
  const [ada, phone] = [await join("Ada"), visitor(server.url)];
  const { code } = await ada.data("student.personalCode", { classId });
  expect((await phone.ask("student.resume", { code: code.slice(1) })).message).toMatch(/No student has this/);
  expect(await phone.data("student.arrive", { code })).toMatchObject({ codeOf: { id: ada.id }, me: null });
  expect(await phone.data("student.resume", { code: code.toLowerCase().replaceAll("-", " ") })).toEqual({ classId });
  const [feed, socket] = [watch(phone), await enter(phone, (await ada.group()).workspaceId)];
  await feed.shows({ me: { id: ada.id } });

  await ada.data("student.renewPersonalCode", { classId });
  expect([await feed.ended, await socket.closed]).toEqual([404, 4401]);
  expect((await phone.ask("student.resume", { code })).status).toBe(400);
  await phone.data("student.resume", await ask("renewPersonalCode", { studentId: ada.id }));
  expect(await ada.feed.ended).toBe(404);
});

test("a second person in one browser neither renames the first nor gets their grades", async () => {
  const { classId, code, join, watch, itemId, grades } = await homework();
  const shared = await join("Ada");
  const { workspaceId } = await shared.group();
  const socket = await enter(shared, workspaceId);
  await shared.check(RIGHT);
  expect(await shared.data("student.enrol", { code, name: "Ben" })).toMatchObject({ outcome: "you-are" });
  expect((await shared.ask("student.join", { code, name: "Ben" })).message).toMatch(/in this class as Ada/);
  await shared.data("student.leave", { classId });
  await shared.data("student.enrol", { code, name: "Ben" });
  expect([await shared.feed.ended, await socket.closed, await shared.roleIn(workspaceId)]).toEqual([404, 4401, null]);
  await watch(shared).shows({ me: { name: "Ben" }, lesson: { progress: { [itemId]: { solved: false } } } });
  const fromOldTab = await shared.act("check", { itemId, answer: RIGHT, studentId: shared.id });
  expect(fromOldTab.message).toMatch(/now in the class as Ben/);
  expect(await grades()).toEqual([
    ["Ada", true, 1],
    ["Ben", null, 0],
  ]);
});

test("a merge keeps every attempt, mark and answer, and both browsers", async () => {
  const { teacher, classId, itemId, run, join, watch, ask, grades } = await homework();
  const second = (await run("addItem", { source: { from: "library", id: "grammar-brackets" } })).itemId;
  const third = (await run("addItem", { source: { from: "library", id: "grammar-anbn" } })).itemId;
  const [laptop, phone] = [await join("Ada Lovelace"), await join("ada lovelace")];
  await write(laptop, { [itemId]: "S -> laptop", [second]: "S -> (S)" });
  await write(phone, { [itemId]: "S -> phone", [third]: "S -> third" });
  await Promise.all([laptop.check(MISSES_EMPTY), phone.check(RIGHT)]);
  await run("override", { itemId: second, studentIds: [phone.id], correct: true });
  expect((await ask("get")).students.map(({ namesakeId }) => namesakeId)).toEqual([null, laptop.id]);

  await ask("mergeStudents", { studentId: phone.id, intoId: laptop.id });
  expect((await teacher.ask("class.mergeStudents", { classId, studentId: phone.id, intoId: laptop.id })).status).toBe(
    400,
  );
  expect(await grades()).toEqual([["Ada Lovelace", true, 2]]);
  const { lesson } = await watch(phone).shows({
    me: { id: laptop.id },
    lesson: { progress: { [second]: { override: true } } },
  });
  const desk = await enter(laptop, lesson!.group!.workspaceId);
  expect([await desk.text(second), await desk.text(third)]).toEqual(["S -> (S)", "S -> third"]);
  const earlier = (await phone.act("earlierAnswers")).data.filter((each) => each.itemId === itemId);
  expect(earlier.map(({ text }) => text).sort()).toEqual(["S -> laptop", "S -> phone"]);
});

test("an answer that both rows had checked costs the merged student one attempt", async () => {
  const { join, ask, grades } = await homework(2);
  const [laptop, phone] = [await join("Ada"), await join("A. L.")];
  for (const device of [laptop, phone]) await device.check(MISSES_EMPTY);
  await ask("mergeStudents", { studentId: phone.id, intoId: laptop.id });
  expect(await grades()).toEqual([["Ada", false, 1]]);
  await laptop.check(RIGHT);
  expect(await grades()).toEqual([["Ada", true, 2]]);
});

test("students who wait to be assigned stay out of the first group, and keep their grades on the dashboard", async () => {
  const { code, itemId, run, join, dashboard, grades } = await homework(2);
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  await ben.check(MISSES_EMPTY);
  await run("setGrouping", { mode: "assigned" });
  await run("moveStudent", { studentId: ada.id, groupId: null });
  await visitor(server.url).data("student.enrol", { code, name: "Late" });
  for (const status of ["live", "homework"]) await run("update", { status });
  await ada.check(RIGHT);
  expect(await grades()).toEqual([
    ["Ada", true, 1],
    ["Ben", false, 1],
    ["Late", true, 1],
  ]);
  await run("moveStudent", { studentId: ben.id, groupId: null });
  await dashboard().shows({ groups: [{}, { memberIds: [ben.id], cells: { [itemId]: { status: "wrong" } } }] });
});

test("to join and then sign in keeps the earlier answers in sight", async () => {
  const { itemId, join, watch, grades } = await homework();
  const laptop = await join("Ada Lovelace");
  const { email } = await laptop.signUp("Ada Lovelace");
  await write(laptop, { [itemId]: "S -> aS" });
  const phone = await join("ada lovelace");
  await phone.check(MISSES_EMPTY);
  await phone.data("account.signIn", { email, password: PASSWORD });
  const { lesson } = await watch(phone).shows({ me: { id: laptop.id }, claimed: [] });
  expect(await (await enter(phone, lesson!.group!.workspaceId)).text(itemId)).toBe("S -> aS");
  expect(await grades()).toEqual([["Ada Lovelace", false, 1]]);
});

test.each([
  ["another person's", "Ben", null],
  ["a like name's", "Ada King", null],
  ["a second try past the limit in a", "Ada.", 1],
])("signing in does not take %s record unless the instructor confirms it", async (_, name, limit) => {
  const { join, watch, ask, grades } = await homework(limit);
  const ada = await join("Ada");
  const { email } = await ada.signUp("Ada");
  await ada.check(MISSES_EMPTY);
  const lab = await join(name);
  await lab.check(RIGHT);
  await lab.data("account.signIn", { email, password: PASSWORD });
  await watch(lab).shows({ me: { id: ada.id }, claimed: [name] });
  expect(await grades()).toEqual([
    ["Ada", false, 1],
    [name, true, 1],
  ]);
  const { claims } = await ask("get");
  expect(claims).toMatchObject([{ student: { name }, knownAs: { name: "Ada" } }]);
  await ask("answerClaims", { claimIds: [claims[0].id], confirmed: true });
  expect(await grades()).toEqual([["Ada", true, 2]]);
});

test("deleting a borrowed browser's guest leaves the student, and deleting their account does not", async () => {
  const { classId, join, grades } = await homework();
  const ada = await join("Ada");
  await ada.signUp();
  await ada.check(RIGHT);
  const [borrowed, phone] = [visitor(server.url), visitor(server.url)];
  for (const browser of [borrowed, phone])
    await browser.data("student.resume", await ada.data("student.personalCode", { classId }));
  expect((await borrowed.data("account.deletion")).attended).toBe(0);
  await borrowed.data("account.delete");
  expect(await grades()).toEqual([["Ada", true, 1]]);
  await ada.data("account.delete", { password: PASSWORD });
  expect([await grades(), await phone.data("student.classes")]).toEqual([[], []]);
});
