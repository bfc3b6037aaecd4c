import { expect, onTestFinished, test, vi } from "vitest";
import * as Y from "yjs";
import { PageDoc } from "../../app/_client/page-doc.ts";

test("a listener that throws is reported, and the others still hear of every edit", () => {
  const [doc, server, reported] = [new PageDoc(), new Y.Doc(), []];
  vi.stubGlobal("reportError", (error) => reported.push(error.message));
  onTestFinished(() => void vi.unstubAllGlobals());
  doc.once("update", () => {
    throw new Error("A view broke.");
  });
  doc.on("update", (update) => Y.applyUpdate(server, update));
  for (const letter of "cba") doc.getText().insert(0, letter);
  expect([server.getText().toString(), reported]).toEqual(["abc", ["A view broke."]]);
});
