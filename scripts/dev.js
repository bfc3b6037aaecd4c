// Serves from the sources. Next reloads the pages by itself; the server restarts whenever its bundles change.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { context } from "esbuild";
import { bundleOptions } from "./bundle.js";
import { ROOT } from "./project.js";

const folder = process.env.DEV_NAME ? `dev-${process.env.DEV_NAME}` : "dev";
const bundles = ["main.js", "worker.js", "database.js"].map((name) => join(ROOT, "dist", folder, name));

/** @type {import("node:child_process").ChildProcess | undefined} */
let server;
let runningCode = "";
const isRunning = () => server?.exitCode === null && server.signalCode === null;

async function stopServer() {
  if (server && isRunning() && server.kill("SIGTERM")) await once(server, "exit");
}

/** @param {import("esbuild").BuildResult} result */
async function restart({ errors }) {
  // While the sources do not build, the last good server keeps running.
  if (errors.length > 0) return;
  const code = bundles.map((bundle) => readFileSync(bundle, "utf8")).join();
  if (code === runningCode && isRunning()) return;
  runningCode = code;
  await stopServer();
  server = spawn(process.execPath, [...bundles.slice(0, 1), "serve"], {
    stdio: "inherit",
    env: { ...process.env, NODE_ENV: "development", PAGES: "live" },
  });
}

const watcher = await context(bundleOptions(folder, [{ name: "restart", setup: (build) => build.onEnd(restart) }]));
await watcher.watch();

async function quit() {
  // Ctrl-C may have ended esbuild's own process already.
  await watcher.dispose().catch(() => {});
  await stopServer();
  process.exit(0);
}
for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, quit);
