import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { addSheet, FORMAT_VERSION, formatOf, movePlayer, readPlayer, readSheets, readTitle } from "../src/index.ts";
import { renameSheet, renameWorkspace, setSheetDeleted, textOf, upgradeWorkspace } from "../src/index.ts";
import { copyOf, merge, workspaceWith } from "./support.ts";

describe("a workspace", () => {
  test("has the shape that outside clients rely on", () => {
    const { doc, id } = workspaceWith({ kind: "grammar", text: "S -> a\r\nS -> b\r" });
    const sheet = doc.getMap("sheets").get(id);
    expect(sheet.get("kind")).toBe("grammar");
    expect(sheet.get("text")).toBeInstanceOf(Y.Text);
    expect(sheet.get("text").toString()).toBe("S -> a\nS -> b\n");
  });

  test("says its format, and one from a newer release is refused", () => {
    const { doc } = workspaceWith({ kind: "pda" });
    expect(formatOf(doc)).toBe(FORMAT_VERSION);
    doc.getMap("meta").set("format", FORMAT_VERSION + 1);
    expect(() => upgradeWorkspace(doc)).toThrow(/Upgrade Stackroom/);
  });

  test("always has a title", () => {
    const { doc } = workspaceWith({ kind: "pda" });
    renameWorkspace(doc, "  ");
    expect(readTitle(doc)).toBe("Untitled workspace");
  });
});

describe("sheets", () => {
  test("keep their order, and a taken title gets a number", () => {
    const { doc } = workspaceWith({ kind: "grammar", text: "" });
    addSheet(doc, { kind: "pda" });
    renameSheet(doc, addSheet(doc, { kind: "pda" }), "Brackets");
    addSheet(doc, { kind: "grammar", text: "" });
    expect(readSheets(doc).map((sheet) => sheet.title)).toEqual(["Grammar", "PDA", "Brackets", "Grammar 2"]);
  });

  test("come back from deletion with what a classmate typed meanwhile", () => {
    const { doc, id } = workspaceWith({ kind: "grammar", text: "S -> a" });
    const other = copyOf(doc);
    setSheetDeleted(doc, id, true);
    textOf(other, id).insert(6, "b");
    merge(doc, other);
    expect(readSheets(other)).toEqual([]);
    setSheetDeleted(doc, id, false);
    expect(textOf(doc, readSheets(doc)[0].id).toString()).toBe("S -> ab");
  });

  test("of a broken shape are passed over", () => {
    const { doc, id } = workspaceWith({ kind: "grammar", text: "" });
    doc.getMap("sheets").set("number", 7);
    doc.getMap("sheets").set("textless", new Y.Map([["kind", "grammar"]]));
    doc.getMap("sheets").set("unknown", new Y.Map([["kind", "turing"]]));
    expect(readSheets(doc).map((sheet) => sheet.id)).toEqual([id]);
  });
});

test("two people who move a player at once end at one of their two places", () => {
  const { doc, id } = workspaceWith({ kind: "pda" });
  const other = copyOf(doc);
  const places = [
    { input: "01", step: 1, by: "one" },
    { input: "0011", step: 5, by: "two" },
  ];
  movePlayer(doc, id, "run", places[0]);
  movePlayer(other, id, "run", places[1]);
  merge(doc, other);
  expect(readPlayer(doc, id, "run")).toEqual(readPlayer(other, id, "run"));
  expect(places).toContainEqual(readPlayer(doc, id, "run"));
});
