import { readCreditedSheet, readSheets, readTake, Replay } from "@stackroom/document";
import { afterAll, beforeAll, expect, test } from "vitest";
import { firstText } from "../support/sync-client.ts";
import { visitor } from "../support/visitor.ts";
import { openPage, startCluster, type Cluster } from "./cluster.ts";

let cluster: Cluster;
beforeAll(async () => void (cluster = await startCluster()));
afterAll(() => cluster.dispose());

test("two servers' takes make one replay, with every author, though one is killed", async () => {
  const { id, editToken: token } = await visitor(cluster.urls[0]).create();
  const pages = [await openPage([cluster.urls[0]], id, token), await openPage([cluster.urls[1]], id, token)];
  const docs = pages.map((page) => page.connection.awareness.doc);
  for (const [i, name] of ["Ada", "Ben"].entries()) pages[i]!.connection.awareness.setLocalStateField("user", { name });
  const texts = ["S -> a"];
  async function edit(who: number, change: (text) => void, seenBy = pages) {
    change(firstText(docs[who]!));
    texts.push(pages[who]!.text());
    await expect.poll(() => pages[who]!.connection.getState().unsaved).toBe(false);
    await expect.poll(() => seenBy.every((page) => page.text() === texts.at(-1))).toBe(true);
  }
  const takesAt = async (server: 0 | 1) =>
    (await visitor(cluster.urls[server]).data("history.replay", { id, token })).takes;

  await edit(0, (text) => text.insert(6, "xy"));
  await edit(1, (text) => text.insert(8, "z"));
  await edit(0, (text) => text.delete(8, 1));
  await edit(1, (text) => text.delete(6, 1));
  await takesAt(0);
  await edit(0, (text) => text.insert(7, "!"));
  await cluster.servers[0].kill();
  await edit(1, (text) => text.insert(8, "?"), []);

  const takes = (await takesAt(1)).map((take) => readTake(Buffer.from(take, "base64")));
  const replay = await Replay.of(takes, docs[1]!);
  const sheets = replay.steps.map((step) =>
    replay.read(step, (doc) => readCreditedSheet(doc, readSheets(doc)[0]!.id, replay.authors)),
  );
  expect(sheets.map(({ text }) => text)).toEqual(texts);
  // Ada's last edit is still known by her client.
  expect(replay.steps.map(({ author }) => author)).toEqual([null, "Ada", "Ben", "Ada", "Ben", "Ada", "Ben"]);
  expect(sheets.at(-1).runs.map(({ author, text }) => `${author} ${text}`)).toEqual(["null S -> a", "Ada y!", "Ben ?"]);
});
