// PostgreSQL inside this process. PGlite by itself takes no lock, never syncs, vacuums or checkpoints, does not outlive
// a panic, and cannot open a folder whose first start was cut short; each has its guard here.
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";
import { TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { StartError } from "../runtime/start-error.ts";
import type { OpenDatabase } from "./database.ts";
import { Engine, EngineDownError } from "./engine.ts";
import { lockFolder } from "./folder-lock.ts";
import { syncPath, syncTree } from "./sync-path.ts";

/** Makes the database under another name and renames it, so that it is either whole or absent. */
async function initialize(dataDir: string, folder: string): Promise<void> {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  syncTree(draft);
  renameSync(draft, folder);
  syncPath(dataDir);
}

function takeFolder(dataDir: string): () => void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    return lockFolder(dataDir);
  } catch (error) {
    if (error instanceof StartError) throw error;
    throw new StartError(
      `Cannot keep data in ${dataDir} (${(error as Error).message}). Set DATA_DIR to another folder.`,
    );
  }
}

/** One table at a time, so that edits are committed in between. A table without dead rows costs next to nothing. */
async function maintain(engine: Engine): Promise<void> {
  const { rows } = await engine.query<{ name: string }>(
    "select oid::regclass::text as name from pg_class where relkind = 'r'",
  );
  for (const { name } of rows) {
    await engine.query(`vacuum ${name}`);
    await setImmediate();
  }
  await engine.query("checkpoint");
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

/** Opens the database in `dataDir`, making it if there is none. */
export async function openEmbedded(dataDir: string, log: Log, timing = TIMING): Promise<OpenDatabase> {
  const unlock = takeFolder(dataDir);
  const folder = join(dataDir, "postgres");
  const engine = new Engine(folder, log, timing);
  try {
    if (!existsSync(folder)) await initialize(dataDir, folder);
    await engine.start();
  } catch (error) {
    unlock();
    throw explain(error, dataDir);
  }

  let maintenance: Promise<void> | undefined;
  const timer = setInterval(() => {
    maintenance ??= maintain(engine)
      .catch((error) => log.error({ error }, "A checkpoint failed"))
      .finally(() => (maintenance = undefined));
  }, timing.checkpointMs);

  return {
    db: drizzle({ client: engine as unknown as PGlite }),
    async close() {
      clearInterval(timer);
      await maintenance;
      await engine.close();
      unlock();
    },
  };
}
