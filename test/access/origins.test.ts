// Where a request claims to come from, and what the server makes of it.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { request, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { senderAddress } from "../../server/http/addresses.ts";
import { originReached, senderOf } from "../../server/http/origins.ts";
import { call } from "../support/api-client.ts";
import { newLesson, subscribe } from "../support/classroom.ts";
import { MAIN, startServer, type ServerProcess } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";
import { EXERCISE } from "./cast.ts";

const BROWSER = { "user-agent": "Mozilla/5.0" };
const HOST = "stackroom.example.edu";
const FORWARDED = { "x-forwarded-host": "other.example.edu", "x-forwarded-proto": "https" };
const incoming = (headers: object) =>
  ({ method: "GET", headers: { host: HOST, ...headers }, socket: { remoteAddress: "peer" } }) as IncomingMessage;

test.each([
  ["page", { origin: `http://${HOST}` }, {}],
  ["page", { ...BROWSER, referer: `http://${HOST}/` }, {}],
  ["page", { origin: "https://other.example.edu", ...FORWARDED }, { PROXIES: 1 }],
  ["page", { origin: "https://public.example.edu" }, { PUBLIC_URL: "https://public.example.edu" }],
  ["script", { "user-agent": "curl/8" }, {}],
  ["other site", { origin: `http://${HOST}:8080` }, {}],
  ["other site", { origin: "http://sibling.example.edu" }, {}],
  ["other site", { origin: `https://${HOST}` }, {}],
  ["other site", { origin: "https://other.example.edu", ...FORWARDED }, {}],
  ["other site", { origin: `http://${HOST}` }, { PUBLIC_URL: `https://${HOST}` }],
  ["other site", { ...BROWSER, referer: `http://${HOST}:8080/` }, {}],
  ["other site", BROWSER, {}],
])("it is a %s that sends %j to a server with %j", (sender, headers, site) => {
  expect(senderOf(incoming(headers), { PROXIES: 0, ...site })).toBe(sender);
});

test("forwarded headers count only as far as there are proxies", () => {
  const req = incoming({ ...FORWARDED, "x-forwarded-host": "forged, seen", "x-forwarded-for": "forged, seen" });
  expect([senderAddress(req, 0), originReached(req, 0)]).toEqual(["peer", `http://${HOST}`]);
  expect([senderAddress(req, 1), originReached(req, 1)]).toEqual(["seen", "https://seen"]);
});

describe("a running server", () => {
  let server: ServerProcess;
  beforeAll(async () => void (server = await startServer({ env: { PAGES: "off", WORKERS: "1", LOG_LEVEL: "debug" } })));
  afterAll(() => server.dispose());

  const resetLinkOf = (email: string): string =>
    String(execFileSync(process.execPath, [MAIN, "reset-link", email], { env: server.storage })).trim();

  test("opens a stream for its own page on plain HTTP, and for no other", async () => {
    const { teacher, lessonId } = await newLesson(server.url);
    const watch = (more: object) => {
      const headers = () => ({ cookie: teacher.headers().cookie, ...BROWSER, ...more });
      return subscribe(server.url, { ...teacher, headers } as never, "lesson.watch", { lessonId });
    };
    await watch({ referer: `${server.url}/` }).shows();
    for (const other of [{}, { referer: "http://127.0.0.1:1/" }, { origin: "http://127.0.0.1:1" }])
      expect(await watch(other).ended).toBe(404);
  });

  test("takes a link's token from any origin, and a script's cookie", async () => {
    const ada = visitor(server.url);
    const { id, viewToken: token } = await ada.create();
    const elsewhere = { origin: "http://127.0.0.1:1" };
    expect((await ada.ask("workspace.open", { id, token }, elsewhere)).data.role).toBe("viewer");
    await (await ada.connect(id, token, elsewhere)).roundTrip();
    const headers = { cookie: ada.headers().cookie };
    expect((await call(server.url, "workspace.open", { id }, { headers })).data.role).toBe("owner");
  });

  test("spends no recovery code on a request that it refuses", async () => {
    const { email, recoveryCode: code } = await visitor(server.url).signUp();
    const recover = (more: object) =>
      visitor(server.url).ask("account.recover", { email, code, newPassword: PASSWORD }, more);
    expect([(await recover({ origin: "http://127.0.0.1:1" })).status, (await recover({})).status]).toEqual([400, 200]);
  });

  test("gives a forged Host back to its sender alone", async () => {
    const { email } = await visitor(server.url).signUp();
    const headers = { host: "forged.example", ...FORWARDED };
    const sent = request(`${server.url}/api/trpc/workspace.create`, { method: "POST", headers }).end('{"title":"A"}');
    const [response] = await once(sent, "response");
    expect(JSON.stringify(await json(response))).toContain('"http://forged.example/w/');
    expect((await visitor(server.url).create()).editUrl).toContain(`${server.url}/w/`);
    expect(resetLinkOf(email)).toMatch(/^http:\/\/localhost:3000\/account#reset=/);
  });

  test("logs no token, code, password or cookie, even at the level debug", async () => {
    const { teacher, code, join } = await newLesson(server.url);
    const { email, recoveryCode } = await teacher.signUp();
    const { id, editToken, viewToken } = await teacher.create();
    const cookie = teacher.headers().cookie.split("=")[1]!.slice(0, 20);
    await join("Ada");
    await fetch(`${server.url}/join/${code}`);
    await fetch(`${server.url}/api/trpc/history.list?input=${JSON.stringify({ id, token: viewToken })}`);
    const { socket, closed } = await teacher.connect(id, editToken);
    socket.send(Uint8Array.of(0, 2, 200));
    await closed;
    const token = resetLinkOf(email).split("=")[1]!;
    await teacher.data("account.reset", { token, newPassword: PASSWORD });
    await expect.poll(server.output).toContain("malformed");
    for (const secret of [code, recoveryCode, editToken, viewToken, token, cookie, PASSWORD])
      expect(server.output()).not.toContain(secret);
  });
});

test("with sign-up and guest workspaces closed, accounts still create, and guests still join", async ({
  onTestFinished,
}) => {
  const open = await startServer({ env: { PAGES: "off", WORKERS: "1" } });
  const { email } = await visitor(open.url).signUp();
  await open.stop();
  const env = { PAGES: "off", WORKERS: "1", SIGN_UP: "closed", GUEST_WORKSPACES: "closed" };
  const server = await startServer({ dataDir: open.dataDir, env });
  onTestFinished(() => server.dispose());
  const [teacher, guest] = [visitor(server.url), visitor(server.url)];
  await teacher.data("account.signIn", { email, password: PASSWORD });
  const { id, editToken: token } = await teacher.create();
  const { code } = await teacher.data("class.get", await teacher.data("class.create", { name: "Theory" }));

  await guest.data("student.join", { code, name: "Ada" });
  expect(await guest.roleIn(id, token)).toBe("editor");
  expect(await guest.data("account.me")).toMatchObject({ canSignUp: false, canCreate: false });
  expect(await teacher.data("account.me")).toMatchObject({ canCreate: true });
  expect((await guest.ask("account.signUp", { name: "A", email: "a@example.edu", password: PASSWORD })).status).toBe(
    403,
  );
  const input = { id, token, title: "A", name: "a.txt", base64: btoa("S -> a"), exercise: EXERCISE };
  for (const path of [
    "workspace.create",
    "workspace.import",
    "workspace.duplicate",
    "class.create",
    "class.createDemo",
    "myExercises.save",
  ]) {
    for (const { status, message } of [await guest.ask(path, input), await call(server.url, path, input)])
      expect([path, status, message]).toEqual([path, 401, expect.stringContaining("you need an account")]);
  }
});
