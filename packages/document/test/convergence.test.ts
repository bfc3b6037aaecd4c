import { checkPda, nameKey, testPda } from "@stackroom/automata";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { anyPda, seeded } from "../../automata/test/support/arbitraries.ts";
import * as workspace from "../src/index.ts";
import { at, copyOf, merge, move, send, workspaceWith } from "./support.ts";

const NAMES = ["p", "q0", "q_0", "q₀", "q0′", "q1"];
const MOVES = [move("a", "", "X"), move("b", "X", ""), move("", "", "")];

/** Each edit gets its client's own view of the machine, and two numbers to choose with. */
const EDITS = {
  add: ({ doc, id }, a, b) => workspace.addState(doc, id, at(a, b)),
  rename: ({ doc, id, state }, a, b) => workspace.updateState(doc, id, state(a), { name: NAMES[b % NAMES.length] }),
  drag: ({ doc, id, state }, a, b) => workspace.updateState(doc, id, state(a), at(b)),
  accept: ({ doc, id, state }, a, b) => workspace.updateState(doc, id, state(a), { accepting: b % 2 === 0 }),
  start: ({ doc, id, state }, a) => workspace.updateMachine(doc, id, { start: state(a) }),
  connect: ({ doc, id, state }, a, b) =>
    workspace.addTransition(doc, id, { from: state(a), to: state(b), move: MOVES[a % 3] }),
  relabel: ({ doc, id, edge }, a, b) => workspace.updateTransition(doc, id, edge(a), { move: MOVES[b % 3] }),
  removeState: ({ doc, id, state }, a) => workspace.removeParts(doc, id, [state(a)]),
  removeEdge: ({ doc, id, edge }, a) => workspace.removeParts(doc, id, [edge(a)]),
  retype: ({ doc, id, other }) => workspace.setMachine(doc, id, other),
  undo: ({ undoManager }) => undoManager.undo(),
  redo: ({ undoManager }) => undoManager.redo(),
  send: ({ doc, docs }, a) => send(doc, docs[a % docs.length]),
};

function expectValid(machine) {
  if (machine.states.length === 0) return expect(machine).toMatchObject({ start: null, transitions: [] });
  // Whatever start is chosen next, the rest must be sound.
  const pda = workspace.pdaOf({ ...machine, start: machine.start ?? machine.states[0].id });
  checkPda(pda);
  expect(new Set(pda.states.map(nameKey)).size).toBe(pda.states.length);
  expect(testPda(pda, [["?"]])).toEqual([false]);
}

test("random concurrent edits end in one valid machine on every client", () => {
  const edit = fc.tuple(fc.nat(2), fc.constantFrom(...Object.keys(EDITS)), fc.nat(99), fc.nat(99));
  fc.assert(
    fc.property(anyPda, anyPda, fc.array(edit, { minLength: 20, maxLength: 60 }), (pda, other, edits) => {
      const { doc: first, id } = workspaceWith({ kind: "pda", pda });
      const docs = [first, copyOf(first), copyOf(first)];
      const undoManagers = docs.map((doc) => new Y.UndoManager(doc.getMap("sheets"), { captureTimeout: 0 }));
      for (const [client, name, a, b] of edits) {
        const doc = docs[client];
        const { states, transitions } = workspace.readMachine(doc, id);
        const [state, edge] = [states, transitions].map((parts) => (n) => parts[n % parts.length]?.id ?? "gone");
        EDITS[name]({ doc, docs, id, state, edge, other, undoManager: undoManagers[client] }, a, b);
        expectValid(workspace.readMachine(doc, id));
      }
      merge(...docs);
      const [one, two, three] = docs.map((doc) => workspace.readMachine(doc, id));
      expect([two, three]).toEqual([one, one]);
      expectValid(one);
    }),
    seeded(60),
  );
});
