// The dashboard's own reckoning: who needs the staff, and how large a tile can be.
import { expect, test } from "vitest";
import { callsIn } from "../../app/_dashboard/rounds/needs.ts";
import { fitTiles } from "../../app/_dashboard/tiles/fit.ts";

const NOW = 1e12;
const ago = (minutes: number): number => NOW - minutes * 60_000;
const stuck = (sameMistakes: number, minutes: number) => ({ status: "wrong", sameMistakes, checkedAt: ago(minutes) });
const IDLE = [{ presence: "idle" }, { presence: "offline" }];
const by = (until: number) => ({ by: { name: "Tom", until }, doneAt: null });

const GROUPS = {
  quiet: { members: IDLE, changedAt: ago(4) },
  "longer quiet": { members: IDLE, changedAt: ago(9) },
  "twice wrong": { one: stuck(2, 5) },
  "thrice wrong": { one: stuck(3, 1) },
  hand: { members: [{ presence: "active", handRaisedAt: ago(1) }], one: stuck(5, 1) },
  "earlier hand": { members: [{ presence: "active", handRaisedAt: ago(2) }], help: by(ago(1)) },
  "wrong after help": { one: stuck(2, 1), help: { by: null, doneAt: ago(2) } },
  visited: { help: by(ago(-1)) },
  "gone on": { one: stuck(4, 5), two: stuck(1, 1) },

  "once wrong": { one: stuck(1, 1) },
  helped: { members: IDLE, changedAt: ago(9), one: stuck(3, 8), help: { by: null, doneAt: ago(5) } },
  finished: { members: IDLE, changedAt: ago(9), one: { status: "right" }, two: { status: "right" } },
  "just checked": { members: IDLE, changedAt: ago(9), one: stuck(1, 1) },
  "one just came": { members: [...IDLE, { presence: "active" }], changedAt: ago(9) },
  left: { members: [{ presence: "offline" }], changedAt: ago(9), one: stuck(3, 8) },
};

function listed(lesson = {}, heldAt = 0): string[] {
  const blank = { status: "not-started" };
  const groups = Object.entries(GROUPS).map(([name, { one = blank, two = blank, ...rest }]) => ({
    name,
    members: [{ presence: "active" }],
    changedAt: NOW,
    cells: { one, two },
    ...rest,
  }));
  const dashboard = {
    lesson: { status: "live", items: [{ id: "one" }, { id: "two" }], pacedTo: null, ...lesson },
    students: [{ name: "unplaced", groupId: null, handRaisedAt: ago(3) }],
    groups,
  };
  return callsIn(dashboard, ({ members }) => members, NOW, heldAt).map(
    ({ name, need, helper }) => `${name}: ${helper?.name ?? need.kind}`,
  );
}

test("hands come first, then the stuck, then the quiet, and nobody is quiet who should be listening", () => {
  const hands = ["unplaced: hand", "earlier hand: hand", "hand: hand"];
  const wrong = ["thrice wrong: stuck", "twice wrong: stuck", "wrong after help: stuck"];
  expect(listed()).toEqual([...hands, ...wrong, "longer quiet: quiet", "quiet: quiet", "visited: Tom"]);
  for (const list of [listed({ paused: true }), listed({}, ago(1)), listed({ status: "homework" })])
    expect(list).toEqual([...hands, ...wrong, "visited: Tom"]);
  expect(listed({ pacedTo: "one" })).toContain("gone on: stuck");
  expect(listed({ status: "closed" })).toEqual([]);
});

test("tiles shrink as the class grows, and all of up to 300 are in the box", () => {
  const box = { width: 69.5, height: 40 };
  expect([6, 30, 75, 120, 300].map((count) => fitTiles(count, box).size).join()).toBe("large,large,medium,small,line");
  for (let count = 1; count <= 300; count++) {
    const { columns, width, height, gap } = fitTiles(count, box);
    expect(columns * (width + gap) - gap).toBeLessThan(box.width + 1e-9);
    expect(Math.ceil(count / columns) * (height + gap) - gap).toBeLessThan(box.height + 1e-9);
  }
  expect(fitTiles(300, { width: 23, height: 50 }, 2.5).height).toBeGreaterThanOrEqual(2.5);
});
