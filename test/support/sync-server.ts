// The sync endpoint inside the test's process, on a real socket and database, so that a test can reach behind it.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Writable } from "node:stream";
import { sql } from "drizzle-orm";
import { readConfig } from "../../server/config.ts";
import { openDatabase } from "../../server/db/open.ts";
import { openPages } from "../../server/http/pages.ts";
import { TIMING } from "../../server/limits.ts";
import { LocalPubSub, type PubSub } from "../../server/pubsub/pubsub.ts";
import { route, type Parts } from "../../server/routes.ts";
import { createLog } from "../../server/runtime/log.ts";
import { openServices } from "../../server/services.ts";
import { replay } from "../../server/sync/integrate.ts";
import { loadUpdates } from "../../server/sync/update-store.ts";
import { buildContent } from "../../server/workspaces/content.ts";
import { createWorkspace } from "../../server/workspaces/create.ts";
import { migratedFolder } from "./data-folder.ts";
import { removeFolder } from "./scratch.ts";
import { firstText } from "./sync-client.ts";

export async function startSyncServer() {
  const logged: string[] = [];
  const log = createLog("warn", new Writable({ write: (line, _, done) => (logged.push(String(line)), done()) }));
  const dataDir = migratedFolder();
  const { db, close } = await openDatabase({ DATA_DIR: dataDir }, log);
  // A test may change these; each holds from the next connection or room on.
  const timing = { ...TIMING, idleRoomMs: 50, firstRetryMs: 10, longestRetryMs: 20 };
  const stops: (() => Promise<void>)[] = [];

  /** One more endpoint on the same database. */
  async function addEndpoint(pubsub: PubSub = new LocalPubSub(), own = timing) {
    const [config, origin] = [readConfig({}), "http://127.0.0.1"];
    const { sync, auth } = await openServices({ config, origin, db, pubsub, log, timing: own });
    const parts = { sync, auth, pages: await openPages("off", 0) } as Parts;
    const server = createServer();
    route(server, () => parts, log);
    await once(server.listen(0, "127.0.0.1"), "listening");
    stops.push(() => (server.close(), sync.close()));
    return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, sync };
  }

  return {
    ...(await addEndpoint()),
    addEndpoint,
    db,
    timing,
    logged,
    async create(text = "S -> a") {
      const built = buildContent({ title: "Test", sheets: [{ kind: "grammar", text }] });
      return { content: built.content, ...(await createWorkspace(db, built, null)) };
    },
    storedText: async (id: string) => firstText(replay(await loadUpdates(db, id))).toString(),
    /** Makes PostgreSQL refuse new updates, as a full disk would, and returns the way to end that. */
    async refuseWrites() {
      await db.execute(sql`alter table workspace_updates add constraint refuse check (false) not valid`);
      return async () => void (await db.execute(sql`alter table workspace_updates drop constraint if exists refuse`));
    },
    async stop() {
      await Promise.all(stops.map((stop) => stop()));
      await close();
      removeFolder(dataDir);
    },
  };
}

export type SyncServer = Awaited<ReturnType<typeof startSyncServer>>;
