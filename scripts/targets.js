// The two things that are built.
import { createRequire } from "node:module";
import { build } from "esbuild";
import { bundleOptions } from "./bundle.js";
import { ROOT, run } from "./project.js";
import { buildIfStale } from "./stale.js";

const SHARED = ["packages", "scripts", "package-lock.json", "tsconfig.json"];

export function buildServer() {
  const target = { root: ROOT, sources: ["server", ...SHARED], output: "dist/server" };
  return buildIfStale(target, () => build(bundleOptions("server")));
}

export function buildPages() {
  const sources = ["app", "public", "next.config.js", "postcss.config.json", ...SHARED];
  return buildIfStale({ root: ROOT, sources, output: ".next" }, () => {
    console.log("Building the pages…");
    const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
    run(process.execPath, [next, "build"], {
      env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
    });
  });
}
