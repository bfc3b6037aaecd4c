import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { staticFiles } from "../../server/http/static-files.ts";
import { writeFiles } from "../support/cli.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";

const SCRIPT = `console.log("${"ε".repeat(1_000)}");`;
const LEFT_TO_NEXT = 418;

const folder = scratchFolder();
writeFiles(folder, {
  "secret.js": "",
  "static/chunks/page.js": SCRIPT,
  "static/chunks/replaced.js": "",
  "static/media/font.woff2": "wOF2",
  "static/media/icon.svg": "<svg/>",
});
const sendFile = staticFiles(join(folder, "static"));
const server = createServer(async (req, res) => (await sendFile(req, res)) || res.writeHead(LEFT_TO_NEXT).end());
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => (server.close(), removeFolder(folder)));

const get = (path, init) => fetch(`http://127.0.0.1:${server.address().port}/_next/static/${path}`, init);

test("a script is sent compressed and for keeps, to everyone who asks at once", async () => {
  for (const response of await Promise.all([get("chunks/page.js"), get("chunks/page.js")])) {
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "application/javascript; charset=UTF-8",
      "content-encoding": "gzip",
      "cache-control": "public, max-age=31536000, immutable",
      vary: "Accept-Encoding",
    });
    expect(await response.text()).toBe(SCRIPT);
  }
});

test("a font is sent as it is", async () => {
  const response = await get("media/font.woff2");
  expect([response.headers.get("content-encoding"), await response.text()]).toEqual([null, "wOF2"]);
});

test.each([
  ["chunks/page.js", { headers: { "accept-encoding": "identity" } }],
  ["chunks/page.js", { headers: { "accept-encoding": "br, gzip;q=0" } }],
  ["chunks/page.js", { headers: { range: "bytes=0-9" } }],
  ["chunks/page.js", { method: "POST" }],
  ["chunks/unknown.js", {}],
  ["media/icon.svg", {}],
  ["..%2Fsecret.js", {}],
])("%s with %j is left to Next", async (path, init) => {
  expect((await get(path, init)).status).toBe(LEFT_TO_NEXT);
});

test("and so is a file that a later build has deleted", async () => {
  rmSync(join(folder, "static/chunks/replaced.js"));
  expect((await get("chunks/replaced.js")).status).toBe(LEFT_TO_NEXT);
});
