// Installs, builds and serves. The server runs in this very process, so that signals reach it.
// package.json starts it with `exec` for the same reason: Debian's shell would otherwise stand between npm and the
// server, and swallow SIGTERM. The command after `||` is for Windows, which has no `exec`.
//
// Each import waits for the one before, since it needs what that one makes.
import "./install.js";

await import("./build.js");
Object.assign(process.env, { NODE_ENV: "production" });
process.argv.splice(2, 0, "serve");
await import(new URL("../dist/server/main.js", import.meta.url).href);
