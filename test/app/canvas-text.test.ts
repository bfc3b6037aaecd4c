import { readPda } from "@stackroom/automata";
import { addSheet, addState, addTransition, readMachine, removeParts, updateState } from "@stackroom/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { MachineText } from "../../app/_pda/text/machine-text.ts";

const TEXT = "start: p\naccept: q\naccept by: final state\np → q: a, ε → X\nq → r: b, X → ε";
const move = (read) => ({ read: [read], pop: [], push: [] });

function open() {
  const doc = new Y.Doc();
  const id = addSheet(doc, { kind: "pda", pda: readPda(TEXT).pda });
  const read = () => readMachine(doc, id);
  const source = new MachineText(doc, id);
  function type(text) {
    source.text = text;
    source.save();
  }
  const [p, q, r] = read().states.map((state) => state.id);
  return { doc, id, read, source, type, p, q, r };
}

const readsOf = ({ transitions }) => transitions.map(({ move }) => move.read.join(""));

test("a classmate's changes survive my typing, and then join my own spelling", () => {
  const { doc, id, read, source, type, p, r } = open();
  type(`${TEXT}\np->p: c,`);
  addTransition(doc, id, { from: r, to: p, move: move("d") });
  updateState(doc, id, r, { accepting: true });
  expect(source.catchUp(true)).toEqual([]);
  type(`${TEXT}\np->p: c, eps -> eps\n`);
  expect(readsOf(read())).toEqual(["a", "b", "d", "c"]);
  source.catchUp(false);
  expect(source.text).toBe(`${TEXT.replace("accept: q", "accept: q, r")}\nr → p: d, ε → ε\np->p: c, eps -> eps\n`);
  expect(source.isBehind).toBe(false);
});

test("a line that is cut and put back, or a name that is half typed, leaves ids and places as they were", () => {
  const { doc, id, read, source, type, r } = open();
  updateState(doc, id, r, { position: { x: 7, y: 9 } });
  const before = read();
  const cut = TEXT.slice(0, TEXT.lastIndexOf("\n"));
  for (const text of [cut, `${cut}\nq → `, `${cut}\nq → s: b, X → ε`, "", TEXT.replace("r:", "rr:"), TEXT]) {
    type(text);
    source.catchUp(false);
    expect(source.text).toBe(text);
  }
  expect(read()).toEqual(before);
});

test("a state that I drop stays if a classmate has just drawn a transition to it", () => {
  const { doc, id, read, type, p, r } = open();
  addTransition(doc, id, { from: p, to: r, move: move("d") });
  type(TEXT.slice(0, TEXT.lastIndexOf("\n")));
  expect(readsOf(read())).toEqual(["a", "d"]);
});

test("a classmate's rename and deletion stand, and a state that we both add is one state", () => {
  const { doc, id, read, type, q, r } = open();
  updateState(doc, id, q, { name: "middle" });
  removeParts(doc, id, [r]);
  addState(doc, id, { name: "s", position: { x: 0, y: 0 } });
  type(`${TEXT}\nq → s: c, ε → ε`);
  expect(read().states.map(({ name }) => name)).toEqual(["p", "middle", "s"]);
  expect(readsOf(read())).toEqual(["a", "c"]);
});

test("text in a spelling of its own is printed afresh only when that is allowed", () => {
  const { doc, id, source, type, q } = open();
  type("start: p\naccept: {q}\np → q: a, ε → X");
  updateState(doc, id, q, { accepting: false });
  expect(source.catchUp(false)).toEqual([]);
  expect(source.isBehind).toBe(true);
  source.catchUp(true);
  expect(source.text).toBe("start: p\naccept: ∅\naccept by: final state\np → q: a, ε → X");
});
