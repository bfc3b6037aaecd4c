import { printPda } from "@stackroom/automata";
import * as document from "@stackroom/document";
import { writeWorkspaceFile } from "@stackroom/files";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { LIBRARY } from "../../server/exercises/library/index.ts";
import { fill, harms, ODD_VALUES, placesIn } from "../support/broken-shapes.ts";

const TASKS = [...new Map(LIBRARY.map(({ task }) => [task.kind, task])).values()];

function copyOf(doc: Y.Doc): Y.Doc {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return copy;
}

const SOUND = new Y.Doc();
fill(SOUND);

function readAll(doc: Y.Doc): unknown {
  const sheets = ["g", "n", "m"].map((id) => {
    const machine = document.readMachine(doc, id);
    const pda = document.pdaOf(machine);
    return [
      [document.drawMachine(machine), pda && printPda(pda), document.textOf(doc, id)?.toString()],
      [document.readTests(doc, id), document.readThreads(doc, id), document.readTopics(doc, id)],
      [document.readPlayer(doc, id, "run"), document.readPlayer(doc, id, "conversion")],
      TASKS.map((task) => [document.readAnswer(doc, id, task), document.readThumbnail(doc, id, task)]),
    ];
  });
  const whole = [document.formatOf(doc), document.readTitle(doc), document.readSheets(doc), document.takeSnapshot(doc)];
  return [sheets, whole, new TextDecoder().decode(writeWorkspaceFile(doc).bytes)];
}

/** Fails on whatever JSON, and so a page or the database, could not take. */
const asJson = (value: unknown): string =>
  JSON.stringify(value, (key, each) => {
    if (typeof each === "number" && !Number.isFinite(each)) throw new Error(`${key} is ${each}`);
    return each;
  });

function expectHarmless(harmed: Y.Doc): void {
  const [doc, other] = [copyOf(harmed), copyOf(harmed)];
  let writes = 0;
  doc.on("update", () => writes++);
  expect(asJson(readAll(doc))).toBe(asJson(readAll(other)));
  expect(writes).toBe(0);

  document.renameWorkspace(doc, "Mended");
  expect(document.readTitle(doc)).toBe("Mended");
  document.anchorThreads(doc, "g", "all");
  document.setAnswerWord(doc, "g", "inside", 0, "b");
  document.restoreSnapshot(doc, document.takeSnapshot(SOUND));
  expect(document.takeSnapshot(doc)).toEqual(document.takeSnapshot(SOUND));
}

test("after any mix of wrong values, all readers agree without writing, and history restores the sheets", () => {
  const property = fc.property(fc.array(harms, { minLength: 1, maxLength: 25, size: "max" }), (some) => {
    const doc = copyOf(SOUND);
    for (const harm of some) harm(doc);
    expectHarmless(doc);
  });
  fc.assert(property, { seed: 7, numRuns: 150, endOnFailure: true });
});

test.each(["position", "name", "move", "title", "text", "order", "initialStack"])(
  "so too with each of them as a %s",
  (field) => {
    for (const make of ODD_VALUES) {
      const doc = copyOf(SOUND);
      for (const [map, key] of placesIn(doc)) if (key === field) map.set(key, make());
      expectHarmless(doc);
    }
  },
);
