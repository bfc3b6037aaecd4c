import { addSheet, drawMachine, readMachine, UndoHistory } from "@stackroom/document";
import { describe, expect, test } from "vitest";
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { copyParts } from "../../app/_pda/canvas/clipboard.ts";
import { draftOf, NEW_TRANSITION } from "../../app/_pda/canvas/drafts.ts";
import { editsOf } from "../../app/_pda/canvas/edits.ts";
import { layeringOf } from "../../app/_pda/canvas/layering.ts";
import { looksOf } from "../../app/_pda/canvas/looks.ts";
import { aligned, freePlace } from "../../app/_pda/canvas/places.ts";
import { peersOf } from "../../app/_pda/canvas/presence.ts";
import { throttle } from "../../app/_pda/canvas/throttle.ts";
import { fittedView } from "../../app/_pda/canvas/view.ts";

/** A sheet with the states q0 and q1. */
function open(undoOptions = {}) {
  const doc = new Y.Doc();
  const sheetId = addSheet(doc, { kind: "pda" });
  const undoManager = new UndoHistory(doc, undoOptions);
  const edits = editsOf({ doc, undoManager }, sheetId);
  const [q0, q1] = [0, 200].map((x) => edits.addState({ x, y: 0 }));
  const connect = (text) => edits.save({ kind: "transition", id: NEW_TRANSITION, from: q0, to: q1, text });
  return { edits, undoManager, q0, q1, connect, read: () => readMachine(doc, sheetId) };
}

describe("drafts", () => {
  test("a label becomes a transition, and a wrong one changes nothing", () => {
    const { connect, read, q0, q1 } = open();
    expect(connect("nonsense")).toEqual(expect.any(String));
    expect(connect("0, ε -> X")).toBeNull();
    expect(read().transitions).toMatchObject([{ from: q0, to: q1, move: { read: ["0"], pop: [], push: ["X"] } }]);
  });

  test("a name that is taken in any spelling, or blank, is refused", () => {
    const { edits, read, q1 } = open();
    const rename = (text) => edits.save({ kind: "name", id: q1, text });
    expect(rename("q_0")).toBe("Another state is called q0. Choose a different name.");
    expect(rename("  ")).toBe("A state needs a name.");
    expect(rename(" q₁ ")).toBeNull();
    expect(read().states.map(({ name }) => name)).toEqual(["q0", "q₁"]);
  });

  test("a draft of something deleted meanwhile says so", () => {
    const { edits, read, connect, q1 } = open();
    connect("a, b -> c");
    const [name, label] = [q1, read().transitions[0].id].map((id) => draftOf(read(), id));
    edits.remove([q1]);
    expect(edits.save(name)).toBe("Someone has deleted this state.");
    for (const problem of [edits.save(label), connect("a, b -> c")]) {
      expect(problem).toBe("Someone has deleted this transition or one of its states.");
    }
  });
});

describe("undo", () => {
  test("quick edits are separate steps", () => {
    const { undoManager, read } = open();
    undoManager.undo();
    expect(read().states.map(({ name }) => name)).toEqual(["q0"]);
  });

  test("a drag is one step, however slow", () => {
    const { edits, undoManager, read, q1 } = open({ captureTimeout: 0 });
    for (const y of [10, 20, 30]) edits.move(new Map([[q1, { x: 200, y }]]), y > 10);
    undoManager.undo();
    expect(read().states[1].position).toEqual({ x: 200, y: 0 });
  });
});

test("tidying leaves the start where it is", () => {
  const { edits, connect, q0 } = open();
  connect("a, b -> c");
  edits.move(new Map([[q0, { x: 900, y: 700 }]]));
  const [start, next] = edits.tidy().states.map(({ position }) => position);
  expect([start, next.y]).toEqual([{ x: 900, y: 700 }, 700]);
});

describe("copy and paste", () => {
  test("copies keep their shape and transitions, and only taken names change", () => {
    const { edits, read, connect, q0, q1 } = open();
    connect("a, b -> c");
    const text = copyParts(read(), [q0, q1]);
    edits.remove([q1]);
    edits.paste(text, { x: 50, y: 100 });
    const { states, transitions } = read();
    expect(states.map(({ name, position: { x, y } }) => [name, x, y])).toEqual([
      ["q0", 0, 0],
      ["q1", 250, 100],
      ["q2", 50, 100],
    ]);
    expect(transitions).toMatchObject([{ from: states[2].id, to: states[1].id }]);
  });

  test.each(["hello", "null", '{"stackroom":"states","states":[],"transitions":[]}'])("%s is refused", (text) => {
    expect(open().edits.paste(text, { x: 0, y: 0 })).toMatch(/^The clipboard holds no states/);
  });
});

test("only the others on this sheet are peers, and what they send is checked", () => {
  const user = { name: "Ada", color: "#1565c0" };
  const here = new Awareness(new Y.Doc());
  here.setLocalState({ user, canvas: { sheet: "s" } });
  for (const canvas of [{ sheet: "s", pointer: { x: "far" }, selection: 7 }, { sheet: "other" }, "nonsense"]) {
    const there = new Awareness(new Y.Doc());
    there.setLocalState({ user, canvas });
    applyAwarenessUpdate(here, encodeAwarenessUpdate(there, [there.clientID]), "test");
    there.destroy();
  }
  expect(peersOf(here, "s")).toMatchObject([{ ...user, pointer: null, selection: [] }]);
  here.destroy();
});

test("one's own selection shows over a classmate's, beside the highlight", () => {
  const looks = looksOf({ states: ["a"] }, undefined, ["a"], [{ color: "#111111", selection: ["a", "b"] }]);
  expect(Object.fromEntries(looks)).toEqual({
    a: { lit: "active", halo: "var(--color-accent)", selected: true },
    b: { halo: "#111111" },
  });
});

test("a new state goes beside the newest, or beneath it at the edge of the view", () => {
  const drawing = drawMachine(open().read());
  expect(freePlace(drawing, { x: -100, y: -300, width: 900, height: 600 })).toEqual({ x: 400, y: 0 });
  expect(freePlace(drawing, { x: -100, y: -300, width: 400, height: 600 })).toEqual({ x: 200, y: 150 });
});

test("a point snaps only to what is nearly level", () => {
  expect(aligned({ x: 120.4, y: 5 }, [{ x: 0, y: 0 }], 8)).toEqual({ x: 120, y: 0 });
});

test("fitting centres the drawing, and leaves an empty one at its natural size", () => {
  const size = { width: 432, height: 400 };
  expect(fittedView({ x: 0, y: 0, width: 800, height: 100 }, size)).toEqual({ k: 0.5, x: 16, y: 175 });
  expect(fittedView({ x: 0, y: 0, width: 0, height: 0 }, size)).toEqual({ k: 1, x: 216, y: 200 });
});

test("a throttle runs only the latest action", () => {
  const done = [];
  const { run, flush } = throttle(1000);
  for (const n of [1, 2, 3]) run(() => done.push(n));
  flush();
  flush();
  expect(done).toEqual([3]);
});

test("parts fill layers in order and stay in them, and a new part takes the first room", () => {
  const first = layeringOf([..."abcde"], 2);
  expect(Object.fromEntries(first)).toEqual({ a: 0, b: 0, c: 1, d: 1, e: 2 });
  expect(layeringOf([..."edcba"], 2, first)).toBe(first);
  expect(Object.fromEntries(layeringOf([..."xbcdeyz"], 2, first))).toEqual({
    x: 0,
    b: 0,
    c: 1,
    d: 1,
    e: 2,
    y: 2,
    z: 3,
  });
});
