// PostgreSQL inside this process. PGlite by itself takes no lock, never syncs, vacuums, analyses or checkpoints, does
// not outlive a panic, and cannot open a folder whose first start was cut short; each has its guard in this folder.
import { mkdirSync } from "node:fs";
import type { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";
import { TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { StartError } from "../runtime/start-error.ts";
import type { OpenDatabase } from "./database.ts";
import { startEngine } from "./engine-start.ts";
import { lockFolder } from "./folder-lock.ts";
import { startMaintenance } from "./maintenance.ts";
import { keepEngineThread } from "./thread-keeper.ts";
import { metered } from "./usage.ts";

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

/** Opens the database in `dataDir`, making it if there is none. With a `threadFile`, it gets a thread of its own. */
export async function openEmbedded(
  dataDir: string,
  log: Log,
  timing = TIMING,
  threadFile?: URL,
): Promise<OpenDatabase> {
  const unlock = takeFolder(dataDir);
  const starting = threadFile
    ? keepEngineThread(threadFile, { dataDir, timing }, log)
    : startEngine(dataDir, log, timing);
  const engine = await starting.catch((error) => {
    unlock();
    throw error;
  });

  const { client, usage } = metered(engine);
  const stopMaintenance = startMaintenance(engine, { dataDir, log, timing, statements: usage.statements });
  return {
    db: drizzle({ client: client as PGlite }),
    usage,
    isBroken: () => "isBroken" in engine && engine.isBroken(),
    async close() {
      await stopMaintenance();
      await engine.close();
      unlock();
    },
  };
}
