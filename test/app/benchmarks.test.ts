// CI neither runs the benchmarks nor checks their types, so nothing else would notice that they have lost an import.
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/project.js";

test("the benchmarks import only what is exported", async () => {
  const { warnings } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["test/bench/**/*.ts", "test/proofs/measure.ts"],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outdir: "unwritten",
    write: false,
    logLevel: "silent",
  });
  expect(warnings).toEqual([]);
});
