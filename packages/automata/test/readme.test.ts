import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as engine from "../src/index.ts";

test("the README names every export", () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  expect(Object.keys(engine).filter((name) => !new RegExp(`\`${name}\\b`).test(readme))).toEqual([]);
});
