// Installs, builds and serves. The server runs in this very process, so that signals reach it.
// Each import waits for the one before, since it needs what that one makes.
import "./install.js";

await import("./build.js");
Object.assign(process.env, { NODE_ENV: "production" });
await import(new URL("../dist/server/main.js", import.meta.url).href);
