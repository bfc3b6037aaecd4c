// The packed engine, away from the monorepo.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { removeFolder } from "../support/scratch.ts";
import { emptyProject, install, pack, ROOT, run } from "./npm.ts";

const example = /```js\n([^`]+)```/.exec(readFileSync(join(ROOT, "packages/automata/README.md"), "utf8"))[1];
const promised = [...example.matchAll(/; \/\/ (.*)/g)].map(([, output]) => output);

const folder = emptyProject();
beforeAll(async () => {
  writeFileSync(join(folder, "example.js"), example);
  await install(folder, await pack(folder, "--workspace", "@stackroom/automata"));
});
afterAll(() => removeFolder(folder));

test("the engine packs alone, with types", async () => {
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["@stackroom"]);
  const program = `
    import { readGrammar, testGrammar, type Grammar } from "@stackroom/automata";
    const grammar: Grammar = readGrammar("S -> aSb | ε").grammar!;
    // @ts-expect-error A grammar is not text, which only real types can tell.
    const wrong: string = grammar;
    console.log(JSON.stringify(testGrammar(grammar, [["a", "b"], ["a"]])));`;
  writeFileSync(join(folder, "program.ts"), program);
  await run(folder, join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "program.ts");
  expect((await run(folder, process.execPath, "program.js")).match(/true|false/g)).toEqual(["true", "false"]);
});

test("its README's example prints what it says, in Node", async () => {
  expect(promised.length).toBeGreaterThan(3);
  const printed = await run(folder, process.execPath, "example.js");
  expect(
    printed
      .replace(/\p{Cc}\[\d+m/gu, "")
      .trim()
      .split("\n"),
  ).toEqual(promised);
});

test("and bundled for a browser, with nothing but the language's own globals", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(folder, "example.js")],
    bundle: true,
    platform: "browser",
    write: false,
  });
  const printed = [];
  runInNewContext(outputFiles[0].text, { console: { log: (...values) => printed.push(values.join(" ")) } });
  expect(printed).toEqual(promised);
});
