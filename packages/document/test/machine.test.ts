import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyPda, seeded } from "../../automata/test/support/arbitraries.ts";
import { addState, addTransition, pdaOf, readMachine, removeParts, setMachine, updateState } from "../src/index.ts";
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

  test("an edge to a deleted state is hidden, and a deleted start passes to the oldest state", () => {
    const { doc, other, id, p, q } = twoStates();
    removeParts(doc, id, [p]);
    addTransition(other, id, { from: q, to: p, move: move("a", "", "") });
    merge(doc, other);
    expect(readMachine(other, id)).toMatchObject({ start: q, transitions: [] });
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

describe("setMachine", () => {
  test("keeps the id and the place of a renamed state, and its edges", () => {
    const { doc, id, p, q } = twoStates();
    const edge = addTransition(doc, id, { from: p, to: q, move: move("a", "", "X") });
    const pda = pdaOf(readMachine(doc, id));
    setMachine(doc, id, { ...pda, states: ["q0", "end"], transitions: [{ ...pda.transitions[0], to: "end" }] });
    const { states, transitions } = readMachine(doc, id);
    expect(states[1]).toEqual({ id: q, name: "end", accepting: false, ...at(200) });
    expect(transitions.map((transition) => transition.id)).toEqual([edge]);
  });

  test("takes any machine to any other, and writes nothing the second time", () => {
    const sorted = (pda) => ({
      ...pda,
      transitions: pda.transitions
        .map(({ from, to, read, pop, push, peek }) => JSON.stringify([from, to, read, pop, push, peek]))
        .sort(),
    });
    fc.assert(
      fc.property(anyPda, anyPda, (first, second) => {
        const { doc, id } = workspaceWith({ kind: "pda", pda: first });
        setMachine(doc, id, second);
        expect(sorted(pdaOf(readMachine(doc, id)))).toEqual(sorted(second));
        let updates = 0;
        doc.on("update", () => updates++);
        setMachine(doc, id, second);
        expect(updates).toBe(0);
      }),
      seeded(40),
    );
  });
});
