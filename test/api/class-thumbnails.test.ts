import { readGrammar } from "@stackroom/automata";
import { answerFingerprint, setAnswerWord } from "@stackroom/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { updateMessage } from "../../server/sync/protocol.ts";
import { enter, newLesson } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { updatesOf } from "../support/sync-client.ts";

const server = await sharedServer();

test("a later dashboard shows a long answer, and keeps it beside one to an exercise that is added then", async () => {
  const { itemId, run, join, dashboard } = await newLesson(server.url);
  await run("setGrouping", { mode: "alone" });
  await run("update", { status: "live" });
  const ada = await join("Ada");
  const desk = await enter(ada, (await ada.group()).workspaceId);
  const long = Array.from({ length: 60 }, (_, i) => `S -> ${"a".repeat(i + 1)}S`).join("\n");
  await desk.type(itemId, long);
  const board = dashboard();
  const cellOf = (text: string) => ({
    thumbnail: { fingerprint: answerFingerprint({ grammar: readGrammar(text).grammar! }) },
  });
  await board.shows({ groups: [{ cells: { [itemId]: cellOf(long) } }] });

  // It is answered in fields, so adding it changes no document.
  const { itemId: words } = await run("addItem", { source: { from: "library", id: "words-of-a-grammar" } });
  const content = Y.encodeStateAsUpdate(await desk.read());
  desk.socket.send(updateMessage(updatesOf(content, (doc) => setAnswerWord(doc, words, "inside", 0, "acb"))[0]!));
  const given = { thumbnail: { lines: expect.arrayContaining([expect.stringContaining("acb")]) } };
  await board.shows({ groups: [{ cells: { [itemId]: cellOf(long), [words]: given } }] });
  await desk.type(itemId, "S -> b\n");
  await board.shows({ groups: [{ cells: { [itemId]: cellOf(`S -> b\n${long}`), [words]: given } }] });
});
