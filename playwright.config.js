import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** The machine's own browser: Playwright downloads none. Without a Chromium on the PATH, it looks for Chrome. */
const executablePath =
  process.env.BROWSER_PATH ??
  // The first is the lightest.
  ["chromium-headless-shell", "chromium", "chromium-browser"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** A page lives for seconds, too briefly to repay the optimisers or to need its memory back. */
const QUICK_V8 =
  "--js-flags=--no-maglev --no-opt --single-threaded --no-flush-bytecode --no-memory-reducer --min-semi-space-size=32";

export default defineConfig({
  testDir: "test/browser",
  globalSetup: "./test/support/global-setup.js",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  // A worker and its browser take turns, and so nearly fill one core. CI gives them one, and a second worker fills its gaps.
  workers: Math.max(2, availableParallelism()),
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  use: {
    ...(!executablePath && { channel: "chrome" }),
    // Another name for this computer gives a page the plain HTTP of a classroom's network, without its secure-only APIs.
    launchOptions: {
      executablePath,
      args: ["--host-resolver-rules=MAP classroom.test 127.0.0.1", QUICK_V8, "--in-process-gpu"],
    },
    // A spinner is drawn sixty times a second. `WITH_MOTION` lets things move.
    reducedMotion: "reduce",
    // It stores each file of each page again, which adds half to a load. `WITH_SERVICE_WORKER` lets it run.
    serviceWorkers: "block",
    viewport: { width: 1280, height: 800 },
    actionTimeout: 15_000,
    navigationTimeout: 60_000,
    screenshot: "only-on-failure",
  },
});
