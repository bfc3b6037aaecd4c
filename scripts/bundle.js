import { join } from "node:path";
import { ROOT } from "./project.js";

/**
 * How esbuild bundles the server and its worker into dist/FOLDER. Our own packages are TypeScript, so they go into
 * the bundles; all others stay in node_modules, where they find their own files.
 * @param {string} folder
 * @param {import("esbuild").Plugin[]} [plugins]
 * @returns {import("esbuild").BuildOptions}
 */
export function bundleOptions(folder, plugins = []) {
  /** @type {import("esbuild").Plugin} */
  const externals = {
    name: "externals",
    setup(build) {
      build.onResolve({ filter: /^[^.]/ }, ({ path }) => (path.startsWith("@stackroom/") ? null : { external: true }));
    },
  };
  return {
    absWorkingDir: ROOT,
    entryPoints: { main: "./server/main.ts", worker: "./server/compute/worker.ts" },
    outdir: join("dist", folder),
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
    plugins: [externals, ...plugins],
  };
}
