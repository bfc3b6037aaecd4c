import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import * as document from "../src/index.ts";
import { at, copyOf, merge, move, workspaceWith } from "./support.ts";

const { addSheet, readMachine, restoreSheet, restoreSnapshot, takeSnapshot, textOf } = document;
const pick = (items, n) => items[n % items.length];
const stored = (doc) => JSON.parse(JSON.stringify(takeSnapshot(doc)));
const undoManagerOf = (doc) => new Y.UndoManager([doc.getMap("sheets"), doc.getMap("tests")]);

function edit(doc, [action, n, m]) {
  const id = pick([...doc.getMap("sheets").keys()], n);
  const { states, transitions } = readMachine(doc, id);
  const [state, other, text] = [pick(states, m), pick(states, n), textOf(doc, id)];
  const characters = [...(text?.toString() ?? "")];
  const place = characters.slice(0, m % (characters.length + 1)).join("").length;
  const actions = [
    () => addSheet(doc, pick([{ kind: "pda" }, { kind: "notes", text: "😀\n" }], m)),
    () => document.setSheetDeleted(doc, id, m % 2 === 0),
    () => document.renameSheet(doc, id, `Sheet ${m}`),
    () => text?.insert(place, pick(["a", "\n", "😁", "S -> b\n"], n + m)),
    () => text?.delete(0, place),
    () => document.addState(doc, id, at(m)),
    () => document.addState(doc, id, { ...at(m), name: "p" }),
    () => state && document.addTransition(doc, id, { from: state.id, to: other.id, move: move("a", "", "A") }),
    () => state && document.updateState(doc, id, state.id, { accepting: true, ...at(n) }),
    () => state && document.updateMachine(doc, id, { start: state.id, acceptBy: "empty-stack" }),
    () => state && document.removeParts(doc, id, [pick([...states, ...transitions], m).id]),
    () => doc.getMap("tests").set(`${id}/${m % 3}`, { expected: n % 2 === 0 }),
    () => doc.getMap("tests").delete(`${id}/${m % 3}`),
  ];
  pick(actions, action)();
}

test("a restore reaches the snapshot in one update, and undo returns", () => {
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(99), fc.nat(99)), { maxLength: 60, size: "max" });
  const property = fc.property(edits, edits, (early, late) => {
    const { doc: author } = workspaceWith({ kind: "grammar", text: "S -> a\nA -> b" });
    addSheet(author, { kind: "pda" });
    for (const step of early) edit(author, step);
    const then = stored(author);
    for (const step of late) edit(author, step);
    const doc = copyOf(author);
    const [now, undoManager] = [stored(doc), undoManagerOf(doc)];
    let updates = 0;
    doc.on("update", () => updates++);
    restoreSnapshot(doc, then);
    restoreSnapshot(doc, then);
    expect(updates).toBeLessThan(2);
    expect(stored(copyOf(doc))).toEqual(then);
    undoManager.undo();
    expect(stored(copyOf(doc))).toEqual(now);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test("unchanged text keeps its anchors, and a classmate's typing survives", () => {
  const { doc, id } = workspaceWith({ kind: "grammar", text: "S -> aA\nA -> b" });
  const [then, text] = [stored(doc), textOf(doc, id)];
  text.delete(5, 1);
  text.insert(0, "B -> c\n");
  const anchor = Y.createRelativePositionFromTypeIndex(text, text.toString().indexOf("A -> b"));
  const classmate = copyOf(doc);
  textOf(classmate, id).insert(text.length, " | d");
  restoreSnapshot(doc, then);
  merge(doc, classmate);
  expect(text.toString()).toBe("S -> aA\nA -> b | d");
  expect(Y.createAbsolutePositionFromRelativePosition(anchor, doc).index).toBe(8);
});

test("one sheet comes back alone, even if nothing of it is left", () => {
  const { doc, id } = workspaceWith({ kind: "grammar", text: "S -> a" });
  const notes = addSheet(doc, { kind: "notes", text: "Kept" });
  const [, sheet] = stored(doc).sheets;
  doc.getMap("sheets").delete(notes);
  textOf(doc, id).insert(6, "b");
  restoreSheet(doc, sheet);
  expect(stored(doc).sheets.map(({ text }) => text)).toEqual(["S -> ab", "Kept"]);
});

test("a test entry that JSON cannot hold is passed over", () => {
  const { doc, id } = workspaceWith({ kind: "grammar", text: "" });
  doc.getMap("tests").set(`${id}/a`, { big: 1n });
  doc.getMap("tests").set(`${id}/b`, true);
  expect(stored(doc).sheets[0].tests).toEqual([[`${id}/b`, true]]);
});
