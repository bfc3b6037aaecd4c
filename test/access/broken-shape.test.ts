import { printPda } from "@stackroom/automata";
import * as document from "@stackroom/document";
import { writeWorkspaceFile } from "@stackroom/files";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import * as Y from "yjs";
import { LIBRARY } from "../../server/exercises/library/index.ts";
import { updateMessage } from "../../server/sync/protocol.ts";
import { harmRoots, harms, harmTexts, ODD_VALUES, placesIn } from "../support/broken-shapes.ts";
import { enter, newLesson } from "../support/classroom.ts";
import { startServer } from "../support/server-process.ts";
import { updatesOf } from "../support/sync-client.ts";

const TASKS = [...new Map(LIBRARY.map(({ task }) => [task.kind, task])).values()];
const COMMENT = { author: "Ada", time: 1, text: "Why?" };
const MOVE = { read: ["a"], pop: [], push: ["A"] };

/** Puts something under every key that docs/document.md names. */
function fill(doc: Y.Doc): void {
  document.initializeWorkspace(doc, "Week 1");
  document.addSheet(doc, { kind: "grammar", text: "S -> aSb | a" }, "g");
  document.addSheet(doc, { kind: "notes", text: "# Notes" }, "n");
  const transitions = ["p", "q"].map((to) => ({ from: "p", to, ...MOVE }));
  const pda = { states: ["p", "q"], start: "p", accepting: ["q"], initialStack: [], acceptBy: "final-state" as const };
  document.addSheet(doc, { kind: "pda", pda: { ...pda, transitions } }, "m");
  for (const id of ["g", "m"]) document.startThread(doc, id, document.readTopics(doc, id)[0]!, COMMENT);
  document.setTests(doc, "g", [{ input: "a", expected: "in" }]);
  document.movePlayer(doc, "g", "run", { input: "a", step: 0, by: "Ada" });
  document.movePlayer(doc, "g", "conversion", { to: "cnf", step: 0, by: "Ada" });
  document.setAnswerWord(doc, "g", "inside", 0, "ab");
  document.setAnswerSteps(doc, "g", 0, [{ at: 0, rule: "S → a" }]);
  document.setTick(doc, "g", ["S"], true);
  document.addTraceRow(doc, "g", 0, { state: "p", position: 0, stack: "A" });
}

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

test("a room, its history, its export and the dashboard outlive such edits", async () => {
  const server = await startServer({ env: { PAGES: "off", LOG_LEVEL: "warn" } });
  onTestFinished(() => server.dispose());
  const { run, join, dashboard, itemId, teacher } = await newLesson(server.url);
  await run("update", { status: "live" });
  const student = await join("Ada");
  const { workspaceId: id } = await student.group();
  const [socket, board] = [await enter(student, id), dashboard()];
  const send = async (...edits: ((doc: Y.Doc) => void)[]): Promise<void> => {
    for (const update of updatesOf(Y.encodeStateAsUpdate(await socket.read()), ...edits))
      socket.socket.send(updateMessage(update));
    await socket.roundTrip();
  };
  const blank = document.takeSnapshot(await socket.read());
  await send(fill, harmTexts, harmRoots);
  for (const some of fc.sample(fc.array(harms, { minLength: 8, maxLength: 8 }), { seed: 7, numRuns: 12 })) {
    await send(...some);
    for (const procedure of ["history.save", "history.list", "workspace.export"]) await teacher.data(procedure, { id });
  }
  await send((doc) => document.restoreSnapshot(doc, blank));
  await socket.type(itemId, "S -> mended");
  await expect.poll(() => JSON.stringify(board.views.at(-1))).toMatch(/"name":"(m|mended)"/);
  expect(server.output()).not.toMatch(/"level":/);
});
