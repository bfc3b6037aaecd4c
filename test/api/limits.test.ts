// Each limit of the API, tried on a real server whose heap is too small to parse what it is sent.
import { once } from "node:events";
import { request, type ClientRequest, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../../server/limits.ts";
import { call } from "../support/api-client.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

let server: ServerProcess;
const env = { PAGES: "off", PROXIES: "1", METRICS_TOKEN: "t", NODE_OPTIONS: "--max-old-space-size=160" };
beforeAll(async () => void (server = await startServer({ env })));
afterAll(() => server.dispose());
afterEach(async () => expect((await call(server.url, "grammar.parse", { text: "S -> a" })).status).toBe(200));

async function post(path: string, body: string, headers = {}) {
  const response = await fetch(`${server.url}/api/trpc/${path}`, { method: "POST", body, headers });
  return { status: response.status, json: await response.json() };
}
const refusal = (status: number, message: string) => ({
  status,
  json: { error: { message: expect.stringContaining(message) } },
});

async function gauge(name: string): Promise<number> {
  const all = await (await fetch(`${server.url}/api/metrics`, { headers: { authorization: "Bearer t" } })).text();
  return Number(new RegExp(`^stackroom_${name} (\\d+)`, "m").exec(all)?.[1]);
}

/** A request that stays open until the test ends it. */
function begin(path: string, method: string, headers = {}): ClientRequest {
  const open = request(`${server.url}/api/trpc/${path}`, { method, headers, agent: false }).on("error", () => {});
  onTestFinished(() => void open.destroy());
  return open;
}
const answerTo = async (open: ClientRequest): Promise<IncomingMessage> => (await once(open, "response"))[0];

const MILLIONS = `[${"{},".repeat(3_000_000)}{}]`;

test("millions of values are read by a worker, or refused unread", async () => {
  expect(await post("grammar.parse", MILLIONS)).toMatchObject(refusal(400, "expected object, received array"));
  for (const path of ["account.signIn", "grammar.parse?batch=1"]) {
    expect(await post(path, MILLIONS)).toMatchObject(refusal(413, "past the limit of 200,000 values"));
  }
});

test("commas in a text are not values", async () => {
  const body = JSON.stringify({ id: "", token: '\\",[{'.repeat(LIMITS.requestValues) });
  expect(await post("workspace.open", body)).toMatchObject(refusal(404, "opens no workspace"));
});

test("a large request is read as a small one is", async () => {
  const padding = " ".repeat(LIMITS.inlineBytes);
  const grammar = '{"text":"S -> é"}';
  for (const [path, body] of [
    ["grammar.parse", grammar],
    ["grammar.parse", `\uFEFF${grammar}`],
    ["grammar.parse", "{]"],
    ["grammar.parse?batch=1", `{"0":${grammar}}`],
    ["file.write", '{"grammar":"S -> a","format":"png","view":"tree","word":"a"}'],
    ["file.read", `{"base64":"${btoa("S -> a")}"}`],
  ] as const) {
    const small = await post(path, body);
    expect(small.status).toBe(body === "{]" ? 400 : 200);
    expect(await post(path, body + padding)).toEqual(small);
  }
  expect((await post("workspace.create", `{"title":""}${padding}`)).status).toBe(200);
});

test("large results arrive whole, alone and in a batch", async () => {
  const inputOf = (word: string) => ({ grammar: "S -> a", inputs: Array(20_000).fill(word) });
  const resultOf = (accepted: boolean) => ({ result: { data: { results: Array(20_000).fill({ accepted }) } } });
  expect(JSON.stringify(resultOf(true)).length).toBeGreaterThan(LIMITS.inlineBytes);
  expect((await post("grammar.test", JSON.stringify(inputOf("a")))).json).toEqual(resultOf(true));
  const batch = await post("grammar.test,grammar.test?batch=1", JSON.stringify({ 0: inputOf("a"), 1: inputOf("b") }));
  expect(batch.json).toEqual([resultOf(true), resultOf(false)]);
});

test("a body that names no length is refused once it is past the limit", async () => {
  const open = begin("grammar.parse", "POST");
  open.write(Buffer.alloc(LIMITS.requestBytes + 1, " "));
  expect(await text(await answerTo(open))).toContain("past the limit of 16 MB");
});

test("unfinished uploads hold only their own address's share, and only until they end", async () => {
  const [from, body] = [{ "x-forwarded-for": "192.0.2.1" }, Buffer.alloc(LIMITS.requestBytes, " ")];
  const uploads = Array.from({ length: LIMITS.bytesInTransit / 2 / body.length }, () =>
    begin("grammar.parse", "POST", from),
  );
  for (const upload of uploads) upload.write(body);
  const charged = uploads.length * (body.length - LIMITS.inlineBytes);
  await expect.poll(() => gauge("transit_bytes"), { interval: 200 }).toBeGreaterThanOrEqual(charged);

  const small = '{"text":"S -> a"}';
  const large = small.padEnd(LIMITS.requestBytes / 2);
  expect(await post("grammar.parse", large, from)).toMatchObject(refusal(429, "too many large requests"));
  expect([(await post("grammar.parse", small, from)).status, (await post("grammar.parse", large)).status]).toEqual([
    200, 200,
  ]);
  for (const upload of uploads) upload.destroy();
  await expect.poll(() => gauge("transit_bytes")).toBe(0);
});

test("a lecture hall that asks all at once from one address meets no refusal", async () => {
  const ask = () => call(server.url, "grammar.test", { grammar: "S -> aSb | ε", inputs: ["aabb"] });
  const answers = await Promise.all(Array.from({ length: 300 }, ask));
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
});

test("a session's streams are bounded, and a closed one makes room", async () => {
  const ada = visitor(server.url);
  await ada.signUp();
  const { classId } = await ada.data("class.create", { name: "Theory" });
  const { lessonId } = await ada.data("lesson.create", { classId, title: "One" });
  const watch = () => answerTo(begin(`lesson.watch?input=${JSON.stringify({ lessonId })}`, "GET", ada.headers()).end());
  const streams = await Promise.all(Array.from({ length: LIMITS.streamsBySession }, watch));
  expect(await text(await watch())).toContain("Too many pages are open");
  streams[0]!.destroy();
  await expect.poll(() => gauge("streams")).toBe(LIMITS.streamsBySession - 1);
  expect((await watch()).statusCode).toBe(200);
});
