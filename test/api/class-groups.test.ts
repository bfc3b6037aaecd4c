import { expect, test } from "vitest";
import type { Dashboard } from "../../server/classroom/views.ts";
import { enter, MISSES_EMPTY, newLesson, RIGHT } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";

const server = await sharedServer();

const sizesIn = (views: Dashboard[]) => () =>
  views
    .at(-1)
    ?.groups.map(({ memberIds }) => memberIds.length)
    .sort();

test("random groups are even, and a latecomer fills a gap or else starts a group", async () => {
  const { run, join, dashboard } = await newLesson(server.url);
  const sizes = sizesIn(dashboard().views);
  await Promise.all([..."ABCDEFG"].map(join));
  await run("setGrouping", { mode: "random", size: 3 });
  await run("update", { status: "live" });
  await expect.poll(sizes).toEqual([2, 2, 3]);
  await Promise.all([..."HI"].map(join));
  await expect.poll(sizes).toEqual([3, 3, 3]);
  expect((await (await join("J")).group()).name).toBe("Group 4");
});

test("students choose a group once, and cannot overfill it", async () => {
  const { run, join } = await newLesson(server.url);
  await run("setGrouping", { mode: "chosen", size: 2 });
  await run("update", { status: "live" });
  const [ada, ben, cy] = [await join("Ada"), await join("Ben"), await join("Cy")];
  await ada.act("chooseGroup", { groupId: null });
  const { id: groupId } = await ada.group();
  await ben.feed.shows({ lesson: { group: null, choices: [{ id: groupId, members: ["Ada"], isFull: false }] } });
  expect((await ben.check(RIGHT)).message).toBe("You are not in a group yet.");
  const answers = await Promise.all([ben, cy].map((student) => student.act("chooseGroup", { groupId })));
  expect(answers.flatMap(({ message }) => message ?? [])).toEqual(["That group is full. Choose another."]);
  expect((await ada.act("chooseGroup", { groupId: null })).message).toMatch(/a group already/);
});

test("an instructor assigns groups, and a moved student leaves their socket behind but not their grade", async () => {
  const { itemId, run, join, dashboard } = await newLesson(server.url);
  await run("setGrouping", { mode: "assigned" });
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  expect((await ada.act("chooseGroup", { groupId: null })).message).toMatch(/instructor makes the groups/);
  for (const { id } of [ada, ben]) await run("moveStudent", { studentId: id, groupId: null });
  const [from, to] = [await ada.group(), await ben.group()];
  const socket = await enter(ada, from.workspaceId);
  await socket.type(itemId, RIGHT.grammar);
  await ada.check(RIGHT);

  await run("moveStudent", { studentId: ada.id, groupId: to.id });
  expect([await socket.closed, await ada.roleIn(from.workspaceId), await ada.roleIn(to.workspaceId)]).toEqual([
    4401,
    null,
    "editor",
  ]);
  await ada.feed.shows({ lesson: { group: { id: to.id }, progress: { [itemId]: { solved: true } } } });
  await ben.feed.shows({ lesson: { group: { members: [{}, {}] }, progress: { [itemId]: { solved: false } } } });
  await dashboard().shows({ groups: [{ id: to.id }], formerGroups: [{ id: from.id }] });
  expect((await (await join("Late")).group()).id).toBe(to.id);
});

test("new groups start from what their members had", async () => {
  const { itemId, run, join } = await newLesson(server.url);
  await run("update", { status: "live" });
  const [ada, ben] = [await join("Ada"), await join("Ben")];
  const alone = await enter(ada, (await ada.group()).workspaceId);
  await alone.type(itemId, "S -> aS");
  await expect.poll(alone.saved).toBe(1);
  await run("setGrouping", { mode: "random", size: 2 });
  expect(await alone.closed).toBe(4401);
  const { lesson } = await ben.feed.shows({ lesson: { group: { members: [{}, {}] } } });
  expect(await (await enter(ben, lesson!.group!.workspaceId)).text(itemId)).toBe("S -> aS");
});

test.each([0, 1])("a new group starts from a right answer, whichever member had it (%i)", async (right) => {
  const { itemId, run, join, dashboard } = await newLesson(server.url);
  await run("update", { status: "live" });
  const members = [await join("Ada"), await join("Ben")];
  for (const [i, student] of members.entries()) {
    const answer = i === right ? RIGHT : MISSES_EMPTY;
    const socket = await enter(student, (await student.group()).workspaceId);
    await socket.type(itemId, answer.grammar);
    await expect.poll(socket.saved).toBe(1);
    await student.check(answer);
  }
  await run("setGrouping", { mode: "random", size: 2 });
  const { lesson } = await members[0].feed.shows({ lesson: { group: { members: [{}, {}] } } });
  expect(await (await enter(members[0], lesson!.group!.workspaceId)).text(itemId)).toBe(RIGHT.grammar);
  await dashboard().shows({ formerGroups: [{ authors: ["Ada"] }, { authors: ["Ben"] }] });
});
