import { readPda } from "@stackroom/automata";
import { addSheet, readMachine } from "@stackroom/document";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as Y from "yjs";
import { draftsAtStake, forgetDrafts, isInStorage } from "../../app/_client/drafts.ts";
import { keepText, textOf } from "../../app/_pda/text/kept-texts.ts";

const TEXT = "start: p\naccept: q\naccept by: final state\np → q: a, ε → X";
const BROKEN = `${TEXT}\nq -> q: b,`;

function storage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

beforeEach(() => {
  vi.stubGlobal("localStorage", storage());
  vi.stubGlobal("sessionStorage", storage());
  vi.stubGlobal("addEventListener", () => undefined);
  forgetDrafts();
});
afterEach(() => vi.unstubAllGlobals());

function newWorkspace(id = "mine") {
  const doc = new Y.Doc();
  addSheet(doc, { kind: "pda", pda: readPda(TEXT).pda }, "sheet");
  return { id, doc };
}

function reopened({ id, doc }) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return { id, doc: copy };
}

function type(workspace, text) {
  textOf(workspace, "sheet").text = text;
  textOf(workspace, "sheet").save();
  keepText(workspace, "sheet");
}

const shown = (workspace) => textOf(workspace, "sheet").text;

test("a text with an error comes back in another tab, and is forgotten in both once it is mended", () => {
  const first = newWorkspace();
  type(first, BROKEN);
  const second = reopened(first);
  expect(shown(second)).toBe(BROKEN);
  type(second, `${BROKEN} X -> eps`);
  expect(readMachine(second.doc, "sheet").transitions).toHaveLength(2);
  keepText(first, "sheet");
  expect(shown(reopened(second))).toBe(`${TEXT}\nq → q: b, X → ε`);
});

test("a text's comments come back too", () => {
  const first = newWorkspace();
  type(first, `${TEXT} // counts the a's`);
  expect(shown(reopened(first))).toBe(`${TEXT} // counts the a's`);
});

test("another workspace's sheet of the same id neither shows the text nor drops it", () => {
  const [mine, other] = [newWorkspace(), newWorkspace("other")];
  type(mine, BROKEN);
  expect(shown(other)).toBe(TEXT);
  keepText(other, "sheet");
  expect(shown(reopened(mine))).toBe(BROKEN);
});

test("a tab that closes after signing out does not bring the text back", () => {
  const workspace = newWorkspace();
  type(workspace, BROKEN);
  expect(draftsAtStake()).toEqual(["a machine’s text"]);
  forgetDrafts();
  keepText(workspace, "sheet");
  expect([draftsAtStake(), shown(reopened(workspace))]).toEqual([[], TEXT]);
});

test("the text that release 0.1.0 kept in its tab is taken over", () => {
  const workspace = newWorkspace();
  const unsaved = { text: BROKEN, saved: TEXT, baseline: { machine: readMachine(workspace.doc, "sheet") } };
  const seen = [...Y.decodeStateVector(Y.encodeStateVector(workspace.doc))];
  sessionStorage.setItem("stackroom.machine-text.sheet", JSON.stringify({ unsaved, seen }));
  expect([shown(newWorkspace("other")), shown(workspace), shown(reopened(workspace))]).toEqual([TEXT, BROKEN, BROKEN]);
});

test("where storage is forbidden, the text lasts as long as the page, and is known not to be stored", () => {
  vi.stubGlobal("localStorage", undefined);
  const workspace = newWorkspace();
  type(workspace, BROKEN);
  expect([shown(workspace), isInStorage("machine-text")]).toEqual([BROKEN, false]);
});
