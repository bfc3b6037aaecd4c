// CI neither runs the benchmarks nor checks their types, so nothing else would notice that they have lost an import.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("the benchmarks import only what is exported", async () => {
  const { warnings } = await build({
    absWorkingDir: fileURLToPath(new URL("../../", import.meta.url)),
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
