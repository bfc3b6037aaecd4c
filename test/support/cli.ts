// The built command line as a real child process.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { LEAN_WASM } from "../../server/db/engine-thread.ts";
import { BRIEF_LIFE } from "./brief-life.ts";
import { MAIN } from "./server-process.ts";

type Options = { cwd?: string; env?: Record<string, string>; input?: string | Uint8Array };

export async function stackroom(args: string[], { cwd, env, input }: Options = {}) {
  // To optimise PostgreSQL takes longer than to back up or restore the little that a test stores.
  const child = spawn(process.execPath, [...LEAN_WASM, ...BRIEF_LIFE, MAIN, ...args], {
    cwd,
    env: { NODE_ENV: "production", ...env },
  });
  // A command may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  const [bytes, err] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, "close")]);
  return { code: child.exitCode, out: bytes.toString(), err, bytes };
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
