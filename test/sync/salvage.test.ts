// Edits that reach the server after what they were made to has been cleared for good.
import { readPda } from "@stackroom/automata";
import * as document from "@stackroom/document";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as Y from "yjs";
import { salvageFromRows } from "../../app/_client/salvage.ts";
import { Recorder } from "../../server/history/recorder.ts";
import { listVersions, loadSnapshot } from "../../server/history/store.ts";
import { replay } from "../../server/sync/integrate.ts";
import { loadUpdates } from "../../server/sync/update-store.ts";
import { pageClient } from "../support/page-client.ts";
import { startSyncServer } from "../support/sync-server.ts";

const { readDroppedEdits, readMachine, readSheets, removeParts, setSheetDeleted, textOf, updateState } = document;

let server;
beforeAll(async () => void (server = await startSyncServer()));
afterAll(() => server.stop());

async function workspace() {
  const { id, editToken } = await server.create("S -> a");
  const open = () => pageClient(server.url, id, editToken);
  const edit = async (change) => (await server.sync.rooms.open(id)).edit(change);
  const stored = async () => replay(await loadUpdates(server.db, id));
  const pda = readPda("start: p\np -> q: a, ε -> X").pda;
  await edit((doc) => document.addSheet(doc, { kind: "pda", pda }, "pda"));
  const start = await stored();
  const [p, q] = readMachine(start, "pda").states.map((state) => state.id);
  return {
    ids: { p, q, grammar: readSheets(start)[0].id },
    start,
    open,
    stored,
    async clear(remove, stage) {
      await edit(remove);
      await edit((doc) => document.planClearing(doc, stage)());
    },
    async named() {
      await (await server.sync.rooms.open(id)).watcher(Recorder).settled;
      const versions = (await listVersions(server.db, id)).filter(({ name }) => name);
      return Promise.all(versions.map(async (one) => ({ ...one, ...(await loadSnapshot(server.db, id, one.id)) })));
    },
  };
}

const saved = (page) => expect.poll(page.connection.getState).toMatchObject({ status: "saved", unsaved: false });
const contentOf = ({ text, machine }) => text ?? machine;

/** Each lets Ben make `his` edits, which arrive after `hers`, and returns his page. */
const ROUTES = {
  async "a copy that is read before the server answers"({ start, open }, his, hers) {
    his(start);
    await hers();
    const page = open();
    salvageFromRows(page.doc, [Y.encodeStateAsUpdate(start)], "copy");
    return page;
  },
  async "a closed tab's rows, which the removal has followed"({ start, open }, his, hers) {
    his(start);
    await hers();
    const page = open();
    await saved(page);
    salvageFromRows(page.doc, [Y.encodeStateAsUpdate(start), Y.encodeStateAsUpdate(page.doc)], "copy");
    return page;
  },
  async "a stalled uplink"({ open }, his, hers) {
    const page = open();
    await saved(page);
    const release = page.holdUplink();
    his(page.doc);
    await hers();
    release();
    return page;
  },
};

const CASES = [
  {
    name: "a state of an emptied machine",
    stage: 2,
    his: (doc, { q }) => updateState(doc, "pda", q, { name: "end" }),
    hers: (doc) => setSheetDeleted(doc, "pda", true),
    label: "state end on “PDA”",
  },
  {
    name: "an arrow to a state that is taken out",
    stage: 3,
    his: (doc, { p, q }) =>
      document.addTransition(doc, "pda", { ...readMachine(doc, "pda").transitions[0], from: q, to: p }),
    hers: (doc, { q }) => removeParts(doc, "pda", [q]),
    label: "state q on “PDA”",
  },
  {
    name: "the text of a sheet that is taken out",
    stage: 3,
    his: (doc, { grammar }) => textOf(doc, grammar).insert(6, " | bS"),
    hers: (doc, { grammar }) => setSheetDeleted(doc, grammar, true),
    label: "sheet “Grammar”",
  },
];

for (const [route, arrive] of Object.entries(ROUTES)) {
  test.each(CASES)(`by ${route}, an edit to $name is reported and kept`, async ({ stage, his, hers, label }) => {
    const place = await workspace();
    let was;
    const page = await arrive(
      place,
      (doc) => {
        his(doc, place.ids);
        was = document.takeSnapshot(doc).sheets.find(({ title }) => label.includes(title));
      },
      () => place.clear((doc) => hers(doc, place.ids), stage),
    );
    await saved(page);

    const dropped = readDroppedEdits(await place.stored());
    expect(dropped).toMatchObject([{ label, clients: [page.doc.clientID], isCleared: false }]);
    const [version, ...others] = await place.named();
    expect([version.name, others]).toEqual([`With edits to the deleted ${label}`, []]);
    expect(contentOf(version.sheets.at(-1))).toEqual(contentOf(was));
    expect(readSheets(page.doc).map(({ id }) => id)).not.toContain(dropped[0].sheetId);
    document.bringBack(page.doc, dropped);
    expect(contentOf(document.takeSnapshot(page.doc).sheets.at(-1))).toEqual(contentOf(was));
  });
}

test("two tabs with the same edits keep one copy, with its comments", async () => {
  const { ids, start, open, clear, stored } = await workspace();
  document.startThread(start, ids.grammar, null, { author: "Ben", time: 1, text: "Why?" });
  await clear((doc) => setSheetDeleted(doc, ids.grammar, true), 3);
  const tabs = [open(), open()];
  for (const { doc } of tabs) salvageFromRows(doc, [Y.encodeStateAsUpdate(start)], "copy");
  for (const tab of tabs) await saved(tab);
  const doc = await stored();
  const dropped = readDroppedEdits(doc);
  expect(dropped).toHaveLength(1);
  expect(document.readThreads(doc, dropped[0].sheetId)).toMatchObject([{ comments: [{ text: "Why?" }] }]);
});

test("offline edits beside what is cleared leave no copy", async () => {
  const { ids, start, open, clear, stored } = await workspace();
  updateState(start, "pda", ids.p, { name: "begin" });
  await clear((doc) => (removeParts(doc, "pda", [ids.q]), setSheetDeleted(doc, ids.grammar, true)), 3);
  const page = open();
  salvageFromRows(page.doc, [Y.encodeStateAsUpdate(start)], "copy");
  await saved(page);
  const doc = await stored();
  expect([[...doc.getMap("sheets").keys()], readMachine(doc, "pda").states]).toMatchObject([
    ["pda"],
    [{ name: "begin" }],
  ]);
});
