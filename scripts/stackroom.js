#!/usr/bin/env node
// The `stackroom` command. An installed package comes built; a checkout builds what the command needs first.
import { existsSync } from "node:fs";

if (existsSync(new URL("targets.js", import.meta.url))) {
  await import("./install.js");
  const { buildPages, buildServer } = await import("./targets.js");
  await buildServer();
  if (process.argv[2] === "serve") await buildPages();
}
Object.assign(process.env, { NODE_ENV: "production" });
await import(new URL("../dist/server/main.js", import.meta.url).href);
