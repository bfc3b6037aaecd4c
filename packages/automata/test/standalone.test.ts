// The packed package, away from the monorepo: it runs its README's example, and its README names all that it exports.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as engine from "../src/index.ts";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const readme = readFileSync(join(PACKAGE, "README.md"), "utf8");
const example = /```js\n([^`]+)```/.exec(readme)[1];
const promised = [...example.matchAll(/; \/\/ (.*)/g)].map(([, output]) => output);

const home = mkdtempSync(join(tmpdir(), "stackroom-"));
const run = (command, ...args) => execFileSync(command, args, { cwd: home, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  writeFileSync(join(home, "package.json"), '{"type": "module"}');
  writeFileSync(join(home, "example.js"), example);
  const tarball = run("npm", "pack", PACKAGE).trim().split("\n").at(-1);
  run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
}, 180_000);
afterAll(() => rmSync(home, { recursive: true, force: true }));

test("the example prints what it says, in Node", () => {
  expect(promised.length).toBeGreaterThan(3);
  expect(
    run(process.execPath, "example.js")
      .replace(/\p{Cc}\[\d+m/gu, "")
      .trim()
      .split("\n"),
  ).toEqual(promised);
});

test("and bundled for a browser, with nothing but the language's own globals", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(home, "example.js")],
    bundle: true,
    platform: "browser",
    write: false,
  });
  const printed = [];
  runInNewContext(outputFiles[0].text, { console: { log: (...values) => printed.push(values.join(" ")) } });
  expect(printed).toEqual(promised);
});

test("the README names every export", () => {
  expect(Object.keys(engine).filter((name) => !new RegExp(`\`${name}\\b`).test(readme))).toEqual([]);
});
