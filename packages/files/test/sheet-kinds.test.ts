// Every kind of sheet, each from its sample in sheet-samples.
import * as document from "@stackroom/document";
import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { addFile, fillSheet, SUBJECT_KINDS, subjectsIn, summaryOf, writeWorkspaceFile } from "../src/index.ts";
import { fixture, open } from "./reading.ts";

const { addSheet, readContent, readSheets, readTopics, sheetFromText, takeSnapshot } = document;
const sampleOf = (kind) => fixture(`../sheet-samples/${kind}.txt`).toString();
const savedText = (doc) => Buffer.from(writeWorkspaceFile(doc).bytes).toString();

function workspaceWith(kind, text = sampleOf(kind)) {
  const doc = new Y.Doc();
  return { doc, id: addSheet(doc, sheetFromText(kind, text).sheet!, "sheet") };
}

describe.each(document.SHEET_KINDS)("a %s sheet", (kind) => {
  const blank = () => readContent(workspaceWith(kind, "").doc, "sheet");

  test("is created, titled and read", () => {
    const { doc, id } = workspaceWith(kind);
    const other = addSheet(doc, sheetFromText(kind, "").sheet!);
    const title = readSheets(doc)[0]!.title;
    expect(readSheets(doc)).toEqual([
      { id, kind, title: expect.stringMatching(/\S/) },
      { id: other, kind, title: `${title} 2` },
    ]);
    const content = readContent(doc, id)!;
    expect(content).not.toEqual(blank());
    expect(document.languageIn(content) ?? {}).toEqual(
      document.hasLanguage(kind) ? { form: expect.any(String), value: expect.anything() } : {},
    );
  });

  test("is passed over without its fields", () => {
    const doc = new Y.Doc();
    doc.getMap("sheets").set("sheet", new Y.Map([["kind", kind]]));
    expect([readSheets(doc), readContent(doc, "sheet"), readTopics(doc, "sheet")]).toEqual([[], undefined, []]);
  });

  test("is restored from its snapshot, over other content or from nothing, and only once", () => {
    const snapshot = JSON.parse(JSON.stringify(takeSnapshot(workspaceWith(kind).doc)));
    for (const doc of [workspaceWith(kind, "").doc, new Y.Doc()]) {
      document.restoreSnapshot(doc, snapshot);
      expect(takeSnapshot(doc)).toEqual(snapshot);
      const written = Y.encodeStateVector(doc);
      document.restoreSnapshot(doc, snapshot);
      expect(Y.encodeStateVector(doc)).toEqual(written);
    }
  });

  test("is deleted, cleared, and brought back from the version kept before", () => {
    const { doc, id } = workspaceWith(kind);
    const before = takeSnapshot(doc);
    document.setSheetDeleted(doc, id, true);
    expect(readSheets(doc)).toEqual([]);
    const kept = document.snapshotBeforeClearing(doc, 2);
    document.planClearing(doc, 2)();
    expect([document.isCleared(doc, id), readContent(doc, id)]).toEqual([true, blank()]);
    document.planClearing(doc, 3)();
    expect(readContent(doc, id)).toBeUndefined();
    document.restoreSnapshot(doc, kept);
    expect(takeSnapshot(doc)).toEqual(before);
  });

  test("outlives the undo of its creation once a classmate has filled it", () => {
    const doc = new Y.Doc();
    const history = new document.UndoHistory(doc);
    addSheet(doc, sheetFromText(kind, "").sheet!, "sheet");
    const filled = takeSnapshot(workspaceWith(kind).doc);
    doc.transact(() => document.restoreSnapshot(doc, filled), "a classmate");
    history.undo();
    expect(takeSnapshot(doc)).toEqual(filled);
  });

  test("goes through a workspace file with its tests and comments", () => {
    const { doc, id } = workspaceWith(kind);
    document.setTests(doc, id, [{ input: "acb", expected: "in" }]);
    [null, ...readTopics(doc, id)].forEach((topic, time) =>
      document.startThread(doc, id, topic, { author: "Ada", time, text: "Why?" }),
    );
    const [file, copy] = [open(savedText(doc)), new Y.Doc()];
    const [added] = addFile(copy, file);
    expect(savedText(copy)).toBe(savedText(doc));
    expect(document.textIn(readContent(copy, added!)!)).toBe(document.textIn(readContent(doc, id)!));
    expect(readTopics(copy, added!).map(({ label }) => label)).toEqual(readTopics(doc, id).map(({ label }) => label));
    const subjects = subjectsIn(file).map(({ read }) => read().subject?.title);
    expect(subjects).toEqual(SUBJECT_KINDS.includes(kind) ? [readSheets(doc)[0]!.title] : []);
  });
});

test.each(document.SHEET_KINDS.filter((kind) => kind !== "grammar"))(
  "a %s sheet is never taken for a grammar",
  (kind) => {
    const doc = new Y.Doc();
    const id = addSheet(doc, sheetFromText(kind, "S -> aSb").sheet ?? sheetFromText(kind, sampleOf(kind)).sheet!);
    expect(readTopics(doc, id).filter((topic) => topic.kind === "rule")).toEqual([]);
    expect(document.languageIn(readContent(doc, id)!)).not.toEqual({ form: "grammar", value: "S -> aSb" });
    expect(() => fillSheet(doc, id, open("S -> a"))).toThrow(
      `This is a grammar with 1 rule, and a ${document.nounOf(kind)} is needed here.`,
    );
  },
);

test("a file takes the place of what a sheet of its kind holds", () => {
  const grammar = workspaceWith("grammar");
  fillSheet(grammar.doc, grammar.id, open("S -> a"));
  expect(readContent(grammar.doc, grammar.id)).toEqual({ kind: "grammar", text: "S -> a" });

  const [{ doc, id }, file] = [workspaceWith("pda"), open(fixture("machine-7.jff"))];
  fillSheet(doc, id, file);
  const { states, transitions } = document.readMachine(doc, id);
  expect(new Map(states.map(({ name, position }) => [name, position]))).toEqual(file.positions);
  expect(transitions).toHaveLength(file.pda.transitions.length);
  expect(summaryOf(open(sampleOf("pda")))).toBe("a PDA with 2 states and 3 transitions");

  document.setSheetDeleted(doc, id, true);
  expect(() => fillSheet(doc, id, file)).toThrow("The sheet for this file has been deleted.");
});
