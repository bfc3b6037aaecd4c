import { readPda } from "@stackroom/automata";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyPda, seeded } from "../../automata/test/support/arbitraries.ts";
import { addState, addTransition, pdaOf, readMachine, removeParts, setMachine, updateState } from "../src/index.ts";
import { readAnswer, readThreads, readTopics, restoreSnapshot, startThread, takeSnapshot } from "../src/index.ts";
import { onlyMovesStates, UndoHistory, withPlacesRead } from "../src/index.ts";
import { updateTransition } from "../src/machine/edit.ts";
import { statesOf } from "../src/machine/read.ts";
import { planClearing } from "../src/removal/clear.ts";
import { at, copyOf, merge, move, workspaceWith } from "./support.ts";

function twoStates() {
  const { doc, id } = workspaceWith({ kind: "pda" });
  const [p, q] = [addState(doc, id, at(0)), addState(doc, id, at(200))];
  return { doc, other: copyOf(doc), id, p, q };
}

describe("edits made at once", () => {
  test("a rename and a drag both survive", () => {
    const { doc, other, id, p } = twoStates();
    updateState(doc, id, p, { name: "begin" });
    updateState(other, id, p, at(5, 7));
    merge(doc, other);
    expect(readMachine(other, id).states[0]).toMatchObject({ name: "begin", ...at(5, 7) });
  });

  test("a machine that is read again only in part after a move is the one that a whole reading gives", () => {
    const { doc, other, id, p, q } = twoStates();
    const history = new UndoHistory(doc);
    const undone = addState(doc, id, at(400));
    merge(doc, other);
    let machine = readMachine(doc, id);
    const wereMoves = [];
    doc.on("update", (_update, _origin, _doc, transaction) => {
      wereMoves.push(onlyMovesStates(transaction));
      machine = wereMoves.at(-1) ? withPlacesRead(doc, id, machine) : readMachine(doc, id);
    });
    // The last move brings back the state that was undone.
    for (const [state, values] of [
      [p, at(5, 7)],
      [q, { ...at(9), accepting: true }],
      [undone, at(1, 2)],
    ]) {
      if (state === undone) history.undo();
      updateState(other, id, state, values);
      merge(doc, other);
      expect(machine).toEqual(readMachine(doc, id));
    }
    expect(wereMoves.lastIndexOf(true)).toBe(0);
    expect(machine.states).toHaveLength(3);
  });

  test("an edge to a deleted state is hidden, and no other state becomes the start", () => {
    const { doc, other, id, p, q } = twoStates();
    removeParts(doc, id, [p]);
    addTransition(other, id, { from: q, to: p, move: move("a", "", "") });
    merge(doc, other);
    expect(readMachine(other, id)).toMatchObject({ start: null, transitions: [] });
  });

  test("two states with one name are told apart alike everywhere", () => {
    const { doc, other, id } = twoStates();
    addState(doc, id, at(1));
    addState(other, id, at(2));
    merge(doc, other);
    expect(pdaOf(readMachine(doc, id)).states).toEqual(["q0", "q1", "q2", "q2′"]);
    expect(readMachine(doc, id)).toEqual(readMachine(other, id));
  });
});

describe("a machine whose start is deleted", () => {
  test("gets none from a new state, a clearing or a restore, and is no answer", () => {
    const { doc, id, p, q } = twoStates();
    const start = () => readMachine(doc, id).start;
    removeParts(doc, id, [p]);
    addState(doc, id, at(400));
    expect([start(), pdaOf(readMachine(doc, id))]).toEqual([null, null]);
    expect(readAnswer(doc, id, { kind: "build-pda" })).toEqual({ problem: "Choose a start state first." });
    const version = takeSnapshot(doc);
    planClearing(doc, 3)();
    expect([statesOf(doc, id).has(p), start()]).toEqual([false, null]);
    setMachine(doc, id, readPda("start: q1").pda);
    expect(start()).toBe(q);
    restoreSnapshot(doc, version);
    expect(start()).toBeNull();
  });

  test("keeps the start that format 1 showed, until that is deleted too", () => {
    const { doc, id, p, q } = twoStates();
    addState(doc, id, at(400));
    statesOf(doc, id).delete(p);
    expect(readMachine(doc, id).start).toBe(q);
    removeParts(doc, id, [q]);
    expect(readMachine(doc, id).start).toBeNull();
  });
});

describe("a comment on a state", () => {
  const TEXT = "start: p\naccept: q3\np -> q3: a, ε -> X\nq3 -> q3: b, X -> ε\nq3 -> r: c, ε -> ε";
  const lineByLine = [1, 2, 3, 4, 5].flatMap((count) =>
    ["e", "end"].map((name) => {
      let left = count;
      return TEXT.replaceAll("q3", () => (--left > 0 ? "end" : left === 0 ? name : "q3"));
    }),
  );

  test.each([
    ["a rename", "end", [TEXT.replaceAll("q3", "end")]],
    ["a rename of every state", "B", ["start: A\naccept: B\nB -> C: c, ε -> ε\nB -> B: b, X -> ε\nA -> B: a, ε -> X"]],
    ["a rename with a changed label", "end", [TEXT.replaceAll("q3", "end").replace("c,", "d,")]],
    ["a rename beside a new state", "end", [TEXT.replace("\n", "\np -> z: z, ε -> ε\n").replaceAll("q3", "end")]],
    ["a rename line by line", "end", [...lineByLine, `${lineByLine.at(-1)}\nend -> p: e, ε -> ε`]],
    ["its replacement", null, ["start: p\naccept: z\nr -> z: x, ε -> Y\nz -> p: y, Y -> ε"]],
    ["a replacement with one like move", null, ["start: p\naccept: z\np -> z: a, ε -> X\nz -> r: y, Y -> ε"]],
    ["a replacement that is taken back", "q₃", ["start: p\naccept: z\nr -> z: x, ε -> Y", TEXT]],
  ])("after %s is on %s", (_, name, texts) => {
    const { doc, id } = workspaceWith({ kind: "pda", pda: readPda(TEXT).pda });
    const topic = readTopics(doc, id).find(({ label }) => label === "q₃");
    startThread(doc, id, topic, { author: "Ada", time: 0, text: "Why?" });
    let baseline;
    for (const text of texts) baseline = setMachine(doc, id, readPda(text).pda, baseline);
    expect(readThreads(doc, id)[0].topic?.label ?? null).toBe(name);
    const { states, transitions } = readPda(texts.at(-1)).pda;
    const now = pdaOf(readMachine(doc, id));
    expect([new Set(now.states), new Set(now.transitions)]).toEqual([new Set(states), new Set(transitions)]);
  });
});

describe("setMachine", () => {
  test("removes nothing that a classmate has changed since the baseline", () => {
    const pda = readPda("start: p\np -> q: a, ε -> X\np -> r: b, ε -> X\np -> s: c, ε -> X").pda;
    const { doc, id } = workspaceWith({ kind: "pda", pda });
    const machine = readMachine(doc, id);
    updateTransition(doc, id, machine.transitions[0].id, { move: move("z", "", "X") });
    updateState(doc, id, machine.states[2].id, { name: "mine" });
    updateState(doc, id, machine.states[3].id, at(7));
    setMachine(doc, id, { ...pda, states: ["p"], transitions: [] }, { machine });
    expect(pdaOf(readMachine(doc, id))).toMatchObject({
      states: ["p", "q", "mine"],
      transitions: [{ to: "q", read: ["z"] }],
    });
  });

  test("keeps the id and the place of a renamed state, and its edges", () => {
    const { doc, id, p, q } = twoStates();
    const edge = addTransition(doc, id, { from: p, to: q, move: move("a", "", "X") });
    const pda = pdaOf(readMachine(doc, id));
    setMachine(doc, id, { ...pda, states: ["q0", "end"], transitions: [{ ...pda.transitions[0], to: "end" }] });
    const { states, transitions } = readMachine(doc, id);
    expect(states[1]).toEqual({ id: q, name: "end", accepting: false, ...at(200) });
    expect(transitions.map((transition) => transition.id)).toEqual([edge]);
  });

  test("takes one writer through any machines, and writes nothing the second time", () => {
    const sorted = (pda) => ({
      ...pda,
      transitions: pda.transitions
        .map(({ from, to, read, pop, push, peek }) => JSON.stringify([from, to, read, pop, push, peek]))
        .sort(),
    });
    fc.assert(
      fc.property(anyPda, fc.array(anyPda, { maxLength: 3 }), anyPda, (first, between, second) => {
        const { doc, id } = workspaceWith({ kind: "pda", pda: first });
        let baseline;
        for (const pda of [...between, second]) baseline = setMachine(doc, id, pda, baseline);
        const byName = (pda) => ({ ...pda, states: pda.states.toSorted(), accepting: pda.accepting.toSorted() });
        expect(sorted(byName(pdaOf(readMachine(doc, id))))).toEqual(sorted(byName(second)));
        let updates = 0;
        doc.on("update", () => updates++);
        setMachine(doc, id, second);
        expect(updates).toBe(0);
      }),
      seeded(40),
    );
  });
});
