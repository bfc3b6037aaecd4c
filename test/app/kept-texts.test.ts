import { readPda } from "@stackroom/automata";
import { addSheet, readMachine } from "@stackroom/document";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as Y from "yjs";
import { keepText, textOf } from "../../app/_pda/text/kept-texts.ts";

const TEXT = "start: p\naccept: q\naccept by: final state\np → q: a, ε → X";
const BROKEN = `${TEXT}\nq -> q: b,`;

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal("sessionStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

function newDocument() {
  const doc = new Y.Doc();
  addSheet(doc, { kind: "pda", pda: readPda(TEXT).pda }, "sheet");
  return doc;
}

function reloaded(doc) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}

function type(doc, text) {
  textOf(doc, "sheet").text = text;
  textOf(doc, "sheet").save();
  keepText(doc, "sheet");
}

test("a text with an error comes back after a reload, and is forgotten once it is mended", () => {
  const first = newDocument();
  type(first, BROKEN);
  const second = reloaded(first);
  expect(textOf(second, "sheet").text).toBe(BROKEN);
  type(second, `${BROKEN} X -> eps`);
  expect(readMachine(second, "sheet").transitions).toHaveLength(2);
  expect(textOf(reloaded(second), "sheet").text).toBe(`${TEXT}\nq → q: b, X → ε`);
});

test("another document's sheet of the same id neither shows the text nor drops it", () => {
  const [mine, other] = [newDocument(), newDocument()];
  type(mine, BROKEN);
  expect(textOf(other, "sheet").text).toBe(TEXT);
  keepText(other, "sheet");
  expect(textOf(reloaded(mine), "sheet").text).toBe(BROKEN);
});

test("where storage is forbidden, the text lasts as long as the page", () => {
  vi.stubGlobal("sessionStorage", undefined);
  const doc = newDocument();
  type(doc, BROKEN);
  expect([textOf(doc, "sheet").text, textOf(reloaded(doc), "sheet").text]).toEqual([BROKEN, TEXT]);
});
