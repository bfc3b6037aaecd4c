// npm's `prepare`: the one script that runs both for `npm pack` and for an install from a git URL. Next cannot build
// under node_modules, so the package is built here. npm also runs it after installing a checkout's own dependencies,
// which needs no build.
import { realpathSync } from "node:fs";
import { ROOT } from "./project.js";

const { npm_command: command = "", INIT_CWD: calledFrom = ROOT } = process.env;
const isOwnInstall =
  ["install", "ci"].includes(command) &&
  realpathSync(calledFrom) === realpathSync(ROOT) &&
  process.env.npm_config_global !== "true";

if (!isOwnInstall) {
  // Left over from `npm install -g`, it would send the build's tools to the global folder.
  process.env.npm_config_global = "false";
  await import("./install.js");
  await import("./build.js");
}
