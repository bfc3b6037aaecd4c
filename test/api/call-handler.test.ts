// Queries and mutations have a handler of their own, which a client must not be able to tell from tRPC's adapter.
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from "@trpc/client";
import { expect, test } from "vitest";
import { LIMITS } from "../../server/limits.ts";
import type { AppRouter } from "../../server/trpc/router.ts";
import { sharedServer } from "../support/shared-server.ts";

const server = await sharedServer();

const fromPage = (type: string) => ({ origin: "http://localhost", "content-type": type });
const post = (body: string, headers = {}) => ({ method: "POST", body, headers });

/** A call that needs no worker is left to the adapter if it has these parameters. */
const byAdapter = (target: string): string => `${target}${target.includes("?") ? "&" : "?"}connectionParams={}`;

async function answerTo(target: string, name: string, init: RequestInit) {
  const response = await fetch(`${server.url}/api/trpc/${target.replaceAll("NAME", name)}`, init);
  const headers = [...response.headers].filter(([header]) => !/^(date|content-length|transfer-encoding)$/.test(header));
  return { status: response.status, headers, body: (await response.text()).replaceAll(name, "NAME") };
}

test.each<[string, RequestInit]>([
  ["NAME", {}],
  ["NAME?input=[]", {}],
  ["NAME?input={]", {}],
  ["NAME?connectionParams=1", {}],
  ["NAME", { headers: fromPage("multipart/form-data") }],
  ["NAME", { method: "HEAD" }],
  ["NAME", { method: "PUT", body: "{}" }],
  ["NAME", post("")],
  ["NAME", post("{]")],
  ["NAME", post("\uFEFF7", fromPage("Application/JSON; charset=utf-8"))],
  ["NAME", post("7", fromPage("text/plain"))],
  ["NAME", post("7", { "trpc-accept": "application/jsonl" })],
  ["NAME,NAME", post("7")],
  ["NAME?batch=1", post("[]")],
  ["NAME,exercise.list,no.such?batch=1", post('{"0":7}')],
  ["NAME,workspace.open?batch=1", post("{}")],
  ["NAME?batch=1", post('{"0":7}', { accept: "text/html, application/jsonl" })],
  [`${"NAME,".repeat(LIMITS.callsInBatch)}NAME?batch=1`, post("{}")],
])("a query fails as it does in tRPC's adapter, case %#", async (target, init) => {
  const plain = await answerTo(target, "exercise.get", init);
  expect(await answerTo(target, "grammar.parse", init)).toEqual(plain);
  expect(await answerTo(byAdapter(target), "exercise.get", init)).toEqual(plain);
});

test.each<[string, string, RequestInit]>([
  ["NAME", "exercise.get", post('{"id":"grammar-anbn"}')],
  ["NAME,exercise.get?batch=1", "exercise.list", {}],
  ["NAME", "workspace.create", post("7")],
  ["NAME", "workspace.create", {}],
  ["NAME", "account.signOut", post("")],
])("%s of %s is answered as by tRPC's adapter, case %#", async (target, name, init) => {
  expect(await answerTo(target, name, init)).toEqual(await answerTo(byAdapter(target), name, init));
});

test("a short text is read as a worker reads it", async () => {
  for (const [name, text] of [
    ["grammar.parse", "S -> aSb | T |"],
    ["pda.parse", "start q"],
  ]) {
    const body = JSON.stringify({ 0: { text }, 1: { text } });
    const [here, there] = JSON.parse((await answerTo("NAME,NAME?batch=1", name, post(body))).body);
    expect([here, here.result.data.diagnostics.length > 0]).toEqual([there, true]);
  }
});

test.each([
  ["httpBatchLink", httpBatchLink],
  ["httpBatchStreamLink", httpBatchStreamLink],
])("%s reads a large result, another kind of call and an error from one batch", async (_name, link) => {
  const client = createTRPCClient<AppRouter>({
    links: [link({ url: `${server.url}/api/trpc`, methodOverride: "POST" })],
  });
  const answers = await Promise.allSettled([
    client.grammar.test.query({ grammar: "S -> a", inputs: Array(20_000).fill("a") }),
    client.workspace.list.query(),
    client.grammar.analyze.query({ grammar: "S" }),
  ]);
  expect(answers).toMatchObject([
    { value: { results: Array(20_000).fill({ accepted: true }) } },
    { value: { workspaces: [] } },
    { reason: { data: { httpStatus: 400, path: "grammar.analyze" } } },
  ]);
});

test("a request that is refused before any call has a code too", async () => {
  const response = await fetch(`${server.url}/api/trpc/grammar.parse`, post(" ".repeat(LIMITS.requestBytes + 1)));
  expect((await response.json()).error.data).toMatchObject({
    httpStatus: 413,
    detail: { code: "past-limit", params: { limit: LIMITS.requestBytes } },
  });
});
