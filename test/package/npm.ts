// npm, as a person runs it in a project of their own.
import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { scratchFolder } from "../support/scratch.ts";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
// Without what Vitest and `npm run` add, which a person's shell does not have.
const SHELL = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|VITEST|NODE_ENV$|INIT_CWD$)/.test(name),
  ),
);

export const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env: SHELL, maxBuffer: 2 ** 26 })).stdout;

export function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return folder;
}

export const install = (folder: string, ...args: string[]) =>
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);

export async function pack(folder: string, ...args: string[]) {
  await run(ROOT, "npm", "pack", "--pack-destination", folder, ...args);
  return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
}
