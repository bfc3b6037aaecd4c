import { once } from "node:events";
import { connect, type AddressInfo } from "node:net";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import type { Database } from "../../server/db/database.ts";
import { TIMING } from "../../server/limits.ts";
import { createBoundedServer } from "../../server/http/server.ts";
import { watchReadiness } from "../../server/monitoring/readiness.ts";
import { call } from "../support/api-client.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { stockClient } from "../support/sync-client.ts";

const METRICS_TOKEN = "for the scraper";
let server: ServerProcess;
beforeAll(async () => void (server = await startServer({ env: { PAGES: "off", LOG_LEVEL: "debug", METRICS_TOKEN } })));
afterAll(() => server.dispose());

const scrape = (token = METRICS_TOKEN) =>
  fetch(`${server.url}/api/metrics`, { headers: { authorization: `Bearer ${token}` } });
const metric = async (name: string): Promise<number> => {
  const lines = (await (await scrape()).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
};

test("a working server is ready", async () => {
  const response = await fetch(`${server.url}/api/ready`);
  const checks = { database: true, redis: true, storing: true };
  expect([response.status, await response.json()]).toEqual([200, { status: "ready", checks }]);
});

test.each([
  ["database", { db: { execute: () => Promise.reject(new Error("refused")) } }],
  ["database", { db: { execute: () => new Promise(() => {}) } }],
  ["redis", { isRedisConnected: () => false }],
  ["storing", { isStoring: () => false }],
])("a fault of %s makes it unready, unless that check is excluded, case %#", async (name, fault) => {
  const { db, ...rest } = {
    db: { execute: async () => [] },
    isRedisConnected: () => true,
    isStoring: () => true,
    ...fault,
  };
  const check = watchReadiness({ db: db as unknown as Database, ...rest });
  const checks = { database: true, redis: true, storing: true, [name]: false };
  expect(await Promise.all([check([]), check([name])])).toEqual([
    { status: "unready", checks },
    { status: "ready", checks },
  ]);
});

test("metrics need the token", async () => {
  expect([(await fetch(`${server.url}/api/metrics`)).status, (await scrape("wrong")).status]).toEqual([401, 401]);
});

test("metrics follow requests, computations, rooms and commits", async () => {
  const { id, editToken } = (
    await call(server.url, "workspace.create", { title: "", sheets: [{ kind: "grammar", text: "" }] })
  ).data;
  await call(server.url, "grammar.parse", {});
  (await stockClient(server.url, id, editToken)).text.insert(0, "S -> a");
  await expect.poll(() => metric("stackroom_commits_total")).toBeGreaterThan(0);
  await expect.poll(() => metric("stackroom_unsaved_bytes")).toBe(0);
  for (const name of [
    'requests_total{route="grammar.parse",status="400"}',
    'computations_total{task="buildContent",outcome="done"}',
    'computations_total{task="operate",outcome="bad_input"}',
    "rooms",
    "connections",
  ]) {
    expect([name, await metric(`stackroom_${name}`)]).toEqual([name, 1]);
  }
  expect(await metric("nodejs_eventloop_lag_max_seconds")).toBeGreaterThanOrEqual(0);
});

test("logs and labels hold nothing that the sender wrote", async () => {
  const paths = ["/join/SECRET", "/api/trpc/SECRET", "/api/trpc/%SECRET", "/api/trpc/exercise.list?token=SECRET"];
  for (const path of paths) await (await fetch(server.url + path)).text();
  const logged = () =>
    server
      .output()
      .split("\n")
      .filter((line) => line.includes('"exercise.list"'));
  await expect
    .poll(() => logged().map((line) => JSON.parse(line)))
    .toMatchObject([{ level: 20, msg: "Request", method: "GET", route: "exercise.list", status: 200 }]);
  expect(server.output() + (await (await scrape()).text())).not.toMatch(/SECRET|for the scraper/);
});

test.each([
  ["headers", "POST / HTTP/1.1\r\nHost: here\r\n"],
  ["body", "POST / HTTP/1.1\r\nHost: here\r\nContent-Length: 9\r\n\r\n{"],
])("a request that never finishes its %s gets 408", async (_part, start) => {
  const bounded = createBoundedServer({ ...TIMING, headersMs: 100, requestMs: 200 });
  onTestFinished(() => void bounded.close());
  await once(bounded.listen(0, "127.0.0.1"), "listening");
  const socket = connect((bounded.address() as AddressInfo).port, "127.0.0.1");
  socket.write(start);
  expect(String(await once(socket, "data"))).toContain("408 Request Timeout");
});
