// Every refusal carries `{code, params}`, whichever way it reaches the caller.
import { once } from "node:events";
import { INPUT_LIMITS } from "@stackroom/operations";
import { createDecoder, readVarString, readVarUint } from "lib0/decoding";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { LIMITS } from "../../server/limits.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

let server: ServerProcess;
beforeAll(async () => void (server = await startServer({ env: { PAGES: "off", WORKERS: "1" } })));
afterAll(() => server.dispose());

async function refusal(procedure: string, input: unknown, headers = {}) {
  const body = typeof input === "string" ? input : JSON.stringify(input);
  const response = await fetch(`${server.url}/api/trpc/${procedure}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body,
  });
  const { code, params } = (await response.json()).error.data.detail;
  return [response.status, code, params];
}

function open(path: string) {
  const socket = new WebSocket(server.url.replace("http", "ws") + path);
  onTestFinished(() => socket.terminate());
  return socket;
}

const names = [..."ABCDEFGHIJKLMNOPQ"];
const NULLABLE = [`S -> ${names.join("")}`, ...names.map((name) => `${name} -> a | ε`)].join("\n");
const BROKEN = "S -> aSb\n  A B -> c";
const PLACE = { line: 2, column: 3, reason: expect.not.stringMatching(/line 2/i) };

test.each([
  ["grammar.test", { grammar: 7, inputs: [] }, [400, "bad-input", {}]],
  ["grammar.test", "{", [400, "bad-input", {}]],
  ["workspace.create", "{", [400, "bad-input", {}]],
  ["grammar.convert", { grammar: BROKEN, to: "cnf" }, [400, "bad-text", PLACE]],
  ["grammar.convert", { grammar: "S -> a", to: "cnf", recipe: '"compact"' }, [400, "bad-input", {}]],
  [
    "grammar.convert",
    { grammar: NULLABLE, to: "cnf" },
    [413, "recipe-past-limit", { limit: 20_000, recipe: "compact" }],
  ],
  [
    "grammar.test",
    { grammar: "S -> a", inputs: Array(INPUT_LIMITS.words + 1).fill("a") },
    [413, "past-limit", { limit: INPUT_LIMITS.words }],
  ],
  ["workspace.open", { id: "nothing" }, [404, "workspace-closed", { reason: "unknown" }]],
  ["exercise.get", { id: "nothing" }, [404, "not-found", {}]],
  ["no.procedure", {}, [404, "not-found", {}]],
  ["account.deletion", {}, [401, "sign-in-needed", {}]],
])("%s refuses with a code, case %#", async (procedure, input, expected) => {
  expect(await refusal(procedure, input)).toEqual(expected);
});

test("a request that is refused before it is read names its limit", async () => {
  const text = "a".repeat(LIMITS.requestBytes);
  expect(await refusal("grammar.parse", { text })).toEqual([413, "past-limit", { limit: LIMITS.requestBytes }]);
});

test("a weak role, and a workspace in the trash", async () => {
  const owner = visitor(server.url);
  const { id, viewToken: token } = await owner.data("workspace.create", { title: "" });
  expect(await refusal("workspace.rename", { id, token, title: "Mine" })).toEqual([403, "forbidden", {}]);
  await owner.data("workspace.trash", { id });
  const closed = await refusal("workspace.open", { id }, owner.headers());
  expect(closed).toEqual([404, "workspace-closed", { reason: "ownTrash" }]);
});

test("the live socket's errors have the same codes", async () => {
  const socket = open("/api/live");
  await once(socket, "open");
  const errors = new Map();
  socket.on("message", (text) => {
    const { id, error } = JSON.parse(String(text) === "PING" ? "{}" : String(text));
    if (error) errors.set(id, error.data.detail);
  });
  for (const [id, lessonId] of ["a".repeat(22), 7].entries())
    socket.send(JSON.stringify({ id, method: "subscription", params: { path: "lesson.watch", input: { lessonId } } }));
  await expect
    .poll(() => [errors.get(0), errors.get(1)])
    .toEqual([
      { code: "not-found", params: {} },
      { code: "bad-input", params: {} },
    ]);
});

test("the sync socket says why it closes, only to a client that asks", async () => {
  const { id, editToken } = await visitor(server.url).data("workspace.create", { title: "" });
  async function closing(path: string, message?: Uint8Array) {
    const [socket, details] = [open(path), []];
    socket.on("open", () => message && socket.send(message));
    socket.on("message", (bytes) => {
      const decoder = createDecoder(bytes);
      if (readVarUint(decoder) === 102) details.push(JSON.parse(readVarString(decoder)));
    });
    const [code] = await once(socket, "close");
    return [code, ...details];
  }
  const cutShort = Uint8Array.of(0, 2, 9);
  expect(await closing(`/sync/${id}?token=wrong&detail=1`)).toEqual([4401, { code: "forbidden", params: {} }]);
  expect(await closing(`/sync/${id}?token=wrong`)).toEqual([4401]);
  const editing = `/sync/${id}?token=${editToken}`;
  expect(await closing(`${editing}&detail=1`, cutShort)).toEqual([4400, { code: "bad-input", params: {} }]);
  expect(await closing(editing, cutShort)).toEqual([4400]);
});
