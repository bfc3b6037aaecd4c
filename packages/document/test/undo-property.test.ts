import { readPda } from "@stackroom/automata";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../automata/test/support/arbitraries.ts";
import * as document from "../src/index.ts";
import { classroomOf } from "./classroom.ts";
import { at, move } from "./support.ts";

const { readMachine, readSheets, takeSnapshot, textOf } = document;
const SHEET = { kind: "pda", pda: readPda("start: p\naccept: q\np -> p: a, ε -> A\np -> q: b, A -> ε").pda };
const pick = (items, n) => items[n % items.length];

/**
 * Each edit leaves a `token` that no other has, and returns a key for the field that it went to, or nothing if it had
 * nothing to work on. A token in a text is one character, so that no other edit can split it.
 */
const WORK = {
  addGrammar: ({ doc, token }) => document.addSheet(doc, { kind: "grammar", text: token }) && token,
  addMachine: ({ doc, token }) => `${document.addSheet(doc, { kind: "pda", title: token })}/title`,
  type: ({ text, token }, n) => text && (text.insert(n % (text.length + 1), token), token),
  addState: ({ doc, pda, token }) => pda && `${document.addState(doc, pda, { ...at(0), name: token })}/name`,
  rename: ({ doc, pda, state, token }) =>
    state && (document.updateState(doc, pda, state, { name: token }), `${state}/name`),
  connect: ({ doc, pda, state, other, token }) =>
    state && `${document.addTransition(doc, pda, { from: state, to: other, move: move(token, "", "") })}/move`,
  relabel: ({ doc, pda, edge, token }) =>
    edge && (document.updateTransition(doc, pda, edge, { move: move(token, "", "") }), `${edge}/move`),
  addTest: ({ doc, sheet, token }) =>
    sheet && (document.setTests(doc, sheet, [{ input: token, expected: "in" }]), token),
  addLine({ doc, pda, state, token }) {
    if (!state) return;
    const old = document.pdaOf(readMachine(doc, pda)) ?? { states: [] };
    if (!old.start) return;
    const transitions = [...old.transitions, { from: old.start, to: old.start, ...move(token, "", "") }];
    return `${document.setMachine(doc, pda, { ...old, transitions }).machine.transitions.at(-1).id}/move`;
  },
};

function cutAndPaste({ doc, pda, edge }, n) {
  const old = edge && document.pdaOf(readMachine(doc, pda));
  if (!old) return;
  const transitions = old.transitions.toSpliced(n % old.transitions.length, 1);
  document.setMachine(doc, pda, old, document.setMachine(doc, pda, { ...old, transitions }));
}

const DELETIONS = {
  removeState: ({ doc, pda, state }) => state && document.removeParts(doc, pda, [state]),
  removeEdge: ({ doc, pda, edge }) => edge && document.removeParts(doc, pda, [edge]),
  removeSheet: ({ doc, sheet }) => sheet && document.setSheetDeleted(doc, sheet, true),
};

function viewOf(doc, a, b) {
  const sheets = readSheets(doc);
  const ofKind = (kind) =>
    pick(
      sheets.filter((sheet) => sheet.kind === kind),
      a,
    )?.id;
  const [pda, grammar] = [ofKind("pda"), ofKind("grammar")];
  const { states, transitions } = readMachine(doc, pda ?? "");
  const [state, other, edge] = [pick(states, b)?.id, pick(states, a)?.id, pick(transitions, b)?.id];
  return { doc, sheet: pick(sheets, b)?.id, pda, state, other, edge, text: grammar && textOf(doc, grammar) };
}

const tokensIn = (snapshot) => new Set(JSON.stringify(snapshot).match(/[\u4e00-\u4fff]/g));

/**
 * Plays a story. The last person never undoes, so all their work must survive, unless someone wrote over it on purpose,
 * or deleted it having seen it. Returns the tokens of that work.
 */
function play({ people, sync }, story) {
  const [owed, writers] = [new Map(), new Map()];
  const offline = new Set();
  for (const [i, [who, action, a, b]] of story.entries()) {
    const person = pick(people, who);
    const [isBuilder, token] = [person === people.at(-1), String.fromCharCode(0x4e00 + i)];
    const view = { ...viewOf(person.doc, a, b), token };
    if (action in WORK) {
      const field = WORK[action](view, b);
      // Of two people who write one field at once, either may win.
      const isContested = (writers.get(field) ?? []).some(
        ([by, clock]) => by !== person && !hasSeen(person, by, clock),
      );
      owed.delete(field);
      if (field) writers.set(field, [...(writers.get(field) ?? []), [person, clockOf(person.doc, person)]]);
      if (field && isBuilder && !isContested) owed.set(field, token);
    } else if (action in DELETIONS) {
      const before = tokensIn(takeSnapshot(person.doc));
      DELETIONS[action](view);
      const after = tokensIn(takeSnapshot(person.doc));
      for (const [field, each] of owed) if (before.has(each) && !after.has(each)) owed.delete(field);
    } else if (action === "cutAndPaste") cutAndPaste(view, b);
    else if (action === "network") void (offline.delete(person) || offline.add(person));
    else if (!isBuilder) person.history[action]();
    const online = people.filter((each) => !offline.has(each));
    sync(...online, ...online);
  }
  sync(...people, ...people);
  return [...owed.values()];
}
const clockOf = (doc, person) => doc.store.clients.get(person.doc.clientID)?.at(-1).lastId?.clock ?? -1;
const hasSeen = (person, by, clock) => clockOf(person.doc, by) >= clock;

const storyOf = (actions) =>
  fc.array(fc.tuple(fc.nat(5), fc.constantFrom(...actions), fc.nat(99), fc.nat(99)), { minLength: 25, maxLength: 60 });
const clientIds = fc.shuffledSubarray([1, 2 ** 31, 2 ** 32 - 1], { minLength: 2 });
const UNDOING = [...Object.keys(WORK), "network", "network", "undo", "undo", "undo", "undo", "redo", "redo"];

function expectAgreement({ people, server }) {
  for (const { doc } of people) expect(takeSnapshot(doc)).toEqual(takeSnapshot(server));
}

test("no undo or redo, online or offline, takes a classmate's work off the sheets", () => {
  const property = fc.property(clientIds, storyOf(UNDOING), (ids, story) => {
    const room = classroomOf(ids, SHEET);
    const owed = play(room, story);
    expectAgreement(room);
    const shown = tokensIn(takeSnapshot(room.server));
    expect(owed.filter((token) => !shown.has(token))).toEqual([]);
    expect(document.readDroppedEdits(room.server)).toEqual([]);
  });
  fc.assert(property, seeded(60));
});

test("with deletions too, work that nobody meant to delete is on the sheets, or is reported to its author", () => {
  const property = fc.property(
    clientIds,
    storyOf([...UNDOING, ...Object.keys(DELETIONS), "cutAndPaste"]),
    (ids, story) => {
      const room = classroomOf(ids, SHEET);
      const owed = play(room, story);
      expectAgreement(room);
      const { doc } = room.people.at(-1);
      // A sheet that is brought back may hold a deleted state with more.
      const reported = () => document.readDroppedEdits(doc).filter(({ clients }) => clients.includes(doc.clientID));
      for (let round = 0; round < 3; round++) document.bringBack(doc, reported());
      const shown = tokensIn(takeSnapshot(doc));
      expect(owed.filter((token) => !shown.has(token))).toEqual([]);
    },
  );
  fc.assert(property, seeded(60));
});

test("alone, every undo and redo returns exactly to how things were", () => {
  const actions = { ...WORK, ...DELETIONS, cutAndPaste };
  const property = fc.property(storyOf([...Object.keys(actions), "undo", "undo", "undo", "redo"]), (story) => {
    const [{ doc, history }] = classroomOf([1], SHEET).people;
    const past = [takeSnapshot(doc)];
    const ending = [...Array(120).fill([0, "undo"]), ...Array(120).fill([0, "redo"])];
    for (const [i, [, action, a, b]] of [...story, ...ending].entries()) {
      if (action in actions) {
        const steps = history.undoStack.length;
        const note = () =>
          void (history.undoStack.length > steps && (past[history.undoStack.length] = takeSnapshot(doc)));
        doc.on("update", note);
        actions[action]({ ...viewOf(doc, a, b), token: String.fromCharCode(0x4e00 + i) }, b);
        doc.off("update", note);
      } else if (history[action]()) expect(takeSnapshot(doc)).toEqual(past[history.undoStack.length]);
    }
  });
  fc.assert(property, seeded(30));
});
