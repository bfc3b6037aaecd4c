// PostgreSQL inside this process. PGlite by itself takes no lock, never syncs, never checkpoints, and cannot open a
// folder whose first start was cut short; each of the four has its guard here.
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";
import { TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { StartError } from "../runtime/start-error.ts";
import type { OpenDatabase } from "./database.ts";
import { durableOptions } from "./durable-fs.ts";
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

/** Opens the database in `dataDir`, making it if there is none. */
export async function openEmbedded(dataDir: string, log: Log, timing = TIMING): Promise<OpenDatabase> {
  const unlock = takeFolder(dataDir);
  try {
    const folder = join(dataDir, "postgres");
    if (!existsSync(folder)) await initialize(dataDir, folder);
    const client = await PGlite.create(durableOptions(folder));
    const db = drizzle(client);

    // Nor does it vacuum by itself, and the rows that compaction deletes would keep their space for ever.
    const maintain = async (): Promise<void> => {
      await client.exec("VACUUM workspace_updates");
      await client.exec("CHECKPOINT");
    };
    let maintenance = Promise.resolve();
    const timer = setInterval(() => {
      maintenance = maintenance.then(maintain).catch((error) => log.error({ error }, "A checkpoint failed"));
    }, timing.checkpointMs);

    return {
      db,
      async close() {
        clearInterval(timer);
        await maintenance;
        await client.close();
        unlock();
      },
    };
  } catch (error) {
    unlock();
    throw error;
  }
}
