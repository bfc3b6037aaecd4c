import * as document from "@stackroom/document";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import * as Y from "yjs";
import { updateMessage } from "../../server/sync/protocol.ts";
import { fill, harmRoots, harms, harmTexts } from "../support/broken-shapes.ts";
import { enter, newLesson } from "../support/classroom.ts";
import { startServer } from "../support/server-process.ts";
import { updatesOf } from "../support/sync-client.ts";

test("a room, its history, its export and the dashboard outlive such edits", async () => {
  const server = await startServer({ env: { PAGES: "off", WORKERS: "1", LOG_LEVEL: "warn" } });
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
