import { mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { buildIfStale } from "../../scripts/stale.js";
import { readConfig } from "../../server/config.ts";
import { lanOriginOf, localOriginOf } from "../../server/http/addresses.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";

test("settings have defaults, and a wrong one is named", () => {
  expect(readConfig({ PORT: "" })).toMatchObject({ PORT: 3000, PAGES: "built" });
  expect(readConfig({ PUBLIC_URL: "https://example.edu/" }).PUBLIC_URL).toBe("https://example.edu");
  expect(() => readConfig({ PORT: "eighty" })).toThrow(
    'PORT is "eighty", but it must be a whole number from 0 to 65535.',
  );
  expect(() => readConfig({ PUBLIC_URL: "example.edu" })).toThrow('PUBLIC_URL is "example.edu", but it must be an');
});

test("the address for classmates is a real network's, and only if the server listens there", () => {
  const ipv4 = (address: string, internal = false) => [{ address, family: "IPv4", internal }];
  const interfaces = () => ({ lo: ipv4("127.0.0.1", true), docker0: ipv4("198.51.100.1"), wlan0: ipv4("192.0.2.7") });
  const origins = (address: string) => [
    localOriginOf({ address, port: 80 }),
    lanOriginOf({ address, port: 80 }, interfaces),
  ];
  expect(origins("::")).toEqual(["http://localhost:80", "http://192.0.2.7:80"]);
  expect(origins("::1")).toEqual(["http://[::1]:80", null]);
});

test("a build is stale when content changes or it was cut short, not when times change", async () => {
  const root = scratchFolder();
  onTestFinished(() => removeFolder(root));
  for (const folder of ["src", "out"]) mkdirSync(join(root, folder));
  const [target, file] = [{ root, sources: ["src", "absent"], output: "out" }, join(root, "src", "a.ts")];
  let builds = 0;
  const build = () => buildIfStale(target, () => builds++).then(() => builds);

  writeFileSync(file, "one");
  expect(await build()).toBe(1);
  utimesSync(file, 0, 0);
  expect(await build()).toBe(1);
  writeFileSync(file, "two");
  await expect(buildIfStale(target, () => Promise.reject(new Error("cut short")))).rejects.toThrow("cut short");
  writeFileSync(file, "one");
  expect(await build()).toBe(2);
});
