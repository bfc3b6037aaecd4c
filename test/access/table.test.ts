// Every procedure and every socket message, tried by everyone. Those who must be refused go first, with the input that
// then works for the others, so a refusal is about access.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readSheets, readTitle, renameWorkspace, startThread } from "@stackroom/document";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as Y from "yjs";
import { presenceMessage, syncAnswer, syncRequest, updateMessage } from "../../server/sync/protocol.ts";
import { appRouter } from "../../server/trpc/router.ts";
import { enter } from "../support/classroom.ts";
import { startProvider } from "../support/identity-provider.ts";
import { CHEAP_HASHES, startServer, type ServerProcess } from "../support/server-process.ts";
import { bareClient, updatesOf } from "../support/sync-client.ts";
import { attempt, classOf, EVERYONE, headersOf, liveLesson, newCast, PLACES, tokenOf } from "./cast.ts";
import type { Cast, Lesson, Who } from "./cast.ts";
import { IN_LESSON, IN_WORKSPACE, LISTS, OPEN, PERSONAL } from "./procedures-table.ts";

const PROCEDURES = appRouter._def.procedures as unknown as Record<string, { _def: { type: string } }>;
const RANKS = ["viewer", "commenter", "editor", "owner"];

let server: ServerProcess, provider: Awaited<ReturnType<typeof startProvider>>;
let cast: Cast, rivalClass: object, current: Lesson | undefined;

beforeAll(async () => {
  provider = await startProvider();
  server = await startServer({
    env: { PAGES: "off", OIDC_ISSUER: provider.url, OIDC_CLIENT_ID: "stackroom", ...CHEAP_HASHES },
  });
  cast = await newCast(server);
  rivalClass = await classOf(cast.otherInstructor);
});
afterAll(() => (provider.stop(), server.dispose()));

const lessonNow = async (): Promise<Lesson> => (current ??= await liveLesson(cast));

const atLeast = (needs: string, roles: Partial<Record<Who, string>>): Who[] =>
  EVERYONE.filter((who) => RANKS.indexOf(roles[who] ?? "") >= RANKS.indexOf(needs));

async function expectOnly(allowed: readonly Who[], path: string, inputOf: (who: Who) => unknown, refusal?: RegExp) {
  const found: Record<string, string> = {};
  for (const who of [...EVERYONE.filter((each) => !allowed.includes(each)), ...allowed]) {
    const input = (await inputOf(who)) ?? {};
    const { status, message = "" } = await attempt(
      cast,
      who,
      path,
      input,
      PROCEDURES[path]!._def.type === "subscription",
    );
    const isRefused = [401, 403, 404].includes(status) || (status === 400 && refusal?.test(message));
    found[who] = status === 200 ? "allowed" : isRefused ? "refused" : `${status} ${message}`;
  }
  expect(found).toEqual(
    Object.fromEntries(EVERYONE.map((who) => [who, allowed.includes(who) ? "allowed" : "refused"])),
  );
}

test("each procedure has one row", () => {
  const rows = [OPEN, LISTS, IN_WORKSPACE, IN_LESSON, PERSONAL].flatMap(Object.keys);
  expect(rows.sort()).toEqual(Object.keys(PROCEDURES).sort());
});

test.each(Object.entries(OPEN))("%s is open to all", (path, input) => expectOnly(EVERYONE, path, () => input));

test.each(Object.entries(LISTS))("%s shows only the caller's own", async (path, { to, shows }) => {
  const secret = await shows(cast, await lessonNow());
  for (const who of EVERYONE) {
    const { status, data } = await attempt(cast, who, path, {}, false);
    expect([who, status, JSON.stringify(data).includes(secret)]).toEqual([who, 200, to.includes(who)]);
  }
});

type Socket = Awaited<ReturnType<typeof bareClient>>;
type Witness = Awaited<ReturnType<typeof enter>>;
/** `bytes` carries `mark`, or asks for something that does. `worked` looks for it. */
type MessageRow = {
  needs: string;
  bytes(witness: Witness, mark: string): Promise<Uint8Array>;
  worked(sender: Socket, witness: Witness, mark: string): Promise<boolean> | boolean;
};

/** A connection speaks for one client id, with a clock that rises. */
const WITNESS_ID = 1;
let clock = WITNESS_ID;
const announcing = (mark: string, clientId = ++clock) =>
  presenceMessage([{ clientId, clock: ++clock, state: Buffer.from(JSON.stringify({ sheet: mark })) }]);
const renaming = async (witness: Witness, mark: string) =>
  updatesOf(Y.encodeStateAsUpdate(await witness.read()), (doc) => renameWorkspace(doc, mark))[0]!;
const heard = ({ received }: Socket, mark: string) => received.some((bytes) => bytes.includes(mark));
const editing = (wrap: (update: Uint8Array) => Uint8Array): MessageRow => ({
  needs: "editor",
  bytes: async (witness, mark) => wrap(await renaming(witness, mark)),
  worked: async (_, witness, mark) => readTitle(await witness.read()) === mark,
});
const commenting = (wrap: (update: Uint8Array) => Uint8Array): MessageRow => ({
  needs: "commenter",
  async bytes(witness, text) {
    const comment = (doc: Y.Doc) => startThread(doc, readSheets(doc)[0]!.id, null, { author: "", time: 0, text });
    return wrap(updatesOf(Y.encodeStateAsUpdate(await witness.read()), comment)[0]!);
  },
  worked: async (_, witness, mark) => JSON.stringify((await witness.read()).getMap("comments")).includes(mark),
});
const asking = (request: Uint8Array, plant: MessageRow["bytes"]): MessageRow => ({
  needs: "viewer",
  async bytes(witness, mark) {
    witness.socket.send(await plant(witness, mark));
    await witness.roundTrip();
    return request;
  },
  worked: (sender, _, mark) => heard(sender, mark),
});

/** By the type that `readMessage` gives. */
const MESSAGES: Record<string, MessageRow[]> = {
  "sync-request": [asking(syncRequest(Uint8Array.of(0)), editing(updateMessage).bytes)],
  update: [editing(updateMessage), editing(syncAnswer), commenting(updateMessage), commenting(syncAnswer)],
  presence: [
    {
      needs: "viewer",
      bytes: async (_, mark) => announcing(mark),
      worked: (_, witness, mark) => witness.roundTrip().then(() => heard(witness, mark)),
    },
  ],
  "presence-request": [asking(Uint8Array.of(3), async (_, mark) => announcing(mark, WITNESS_ID))],
  unknown: [
    {
      needs: "viewer",
      bytes: async () => Uint8Array.of(99),
      worked: ({ socket }) => socket.readyState === socket.OPEN,
    },
  ],
};

test("each kind of socket message has a row", () => {
  const source = readFileSync(new URL("../../server/sync/protocol.ts", import.meta.url), "utf8");
  const kinds = /export type Message =.*?;\n\n/s.exec(source)![0].matchAll(/\btype: "(.+?)"/g);
  expect(Object.keys(MESSAGES).sort()).toEqual([...kinds].map(([, kind]) => kind).sort());
});

describe.each(PLACES)("in $name", ({ roles, make }) => {
  test.each(Object.entries(IN_WORKSPACE))("%s", async (path, { needs, onStage = needs, input }) => {
    const lesson = await lessonNow();
    const place = await make(cast, lesson);
    const allowed = atLeast(place.id === lesson.stageId ? onStage : needs, roles);
    const given = await input?.(cast, place.id);
    await expectOnly(allowed, path, (who) => ({ id: place.id, token: tokenOf(place, who), ...given }));
  });

  test.each(Object.entries(MESSAGES))("the message %s", async (kind, rows) => {
    const place = await make(cast, await lessonNow());
    const witness = await enter(cast.colleague, place.id);
    for (const [variant, { needs, bytes, worked }] of rows.entries()) {
      const allowed: Who[] = [];
      for (const who of EVERYONE) {
        const mark = `${kind}-${variant}-${who}-mark`;
        const message = await bytes(witness, mark);
        const sender = await bareClient(cast.url, place.id, { token: tokenOf(place, who) ?? "" }, headersOf(cast, who));
        sender.socket.send(message);
        // The pong comes after the answer to that message, if it has one.
        sender.socket.ping();
        if (roles[who]) await Promise.race([once(sender.socket, "pong"), sender.closed]);
        else expect([who, await sender.closed, sender.received]).toEqual([who, 4401, []]);
        if (await worked(sender, witness, mark)) allowed.push(who);
      }
      expect(allowed).toEqual(atLeast(needs, roles));
    }
  });
});

test.each(Object.entries(IN_LESSON))("%s", async (path, { allows, input, spoils }) => {
  const lesson = await lessonNow();
  if (spoils) current = undefined;
  const { classId, lessonId, itemId, sheetId, studentId, groupId } = lesson;
  const given = (await input?.(lesson, cast)) ?? {};
  // Another instructor passes the gate with a class of their own, and names something of this one.
  if ([itemId, sheetId, studentId, groupId].some((id) => JSON.stringify(given).includes(id)))
    expect([400, 404]).toContain((await cast.otherInstructor.ask(path, { ...rivalClass, ...given })).status);
  await expectOnly(allows, path, () => ({ classId, lessonId, ...given }));
});

test.each(Object.entries(PERSONAL))("%s", async (path, { allows, input, refusal, spoils }) => {
  await expectOnly(allows, path, (who) => input?.(cast, who), refusal);
  if (spoils) cast = await newCast(server);
});
