import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import type { Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { StartError } from "../runtime/start-error.ts";
import { Engine } from "./engine.ts";
import { EngineDownError } from "./outage.ts";
import { syncPath, syncTree } from "./sync-path.ts";

const folderIn = (dataDir: string): string => join(dataDir, "postgres");

/** Makes the database under another name and renames it, so that it is either whole or absent. */
export async function initialize(dataDir: string): Promise<void> {
  const folder = folderIn(dataDir);
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  syncTree(draft);
  renameSync(draft, folder);
  syncPath(dataDir);
}

function explain(error: unknown, dataDir: string): unknown {
  if (!(error instanceof EngineDownError)) return error;
  if (error.code === "53100")
    return new StartError(`The disk that holds ${dataDir} is full. Make room, and start again.`);
  const advice = /incompatible/.test(error.reason)
    ? "Another release of Stackroom, with another PostgreSQL, made it. Run that release, or back up with it and restore with this one."
    : "See that it is whole, and that this user may read and write it.";
  return new StartError(`Cannot open the database in ${dataDir} (${error.reason}). ${advice}`);
}

/** Starts PostgreSQL in this thread, making its database if there is none. The caller holds the folder's lock. */
export async function startEngine(dataDir: string, log: Pick<Log, "warn" | "error">, timing: Timing): Promise<Engine> {
  const folder = folderIn(dataDir);
  const engine = new Engine(folder, log, timing);
  try {
    if (!existsSync(folder)) await initialize(dataDir);
    await engine.start();
    return engine;
  } catch (error) {
    throw explain(error, dataDir);
  }
}
