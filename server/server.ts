// Puts the parts together: one process and one port for the pages, the API and sync.
import { createServer, type IncomingMessage } from "node:http";
import { ComputePool } from "./compute/pool.ts";
import type { Config } from "./config.ts";
import { openEmbedded } from "./db/embedded.ts";
import { lanOriginOf, localOriginOf } from "./http/addresses.ts";
import { listen } from "./http/listen.ts";
import { openPages } from "./http/pages.ts";
import { route, type Parts } from "./http/routes.ts";
import type { Log } from "./runtime/log.ts";
import { SyncEndpoint } from "./sync/endpoint.ts";
import type { Context } from "./trpc/base.ts";

export type RunningServer = { origin: string; lanOrigin: string | null; stop(): Promise<void> };

export async function serve(config: Config, workerFile: URL, log: Log): Promise<RunningServer> {
  let parts: Parts | undefined;
  // Longer than a proxy's usual minute, so that it is the client who ends an idle connection.
  const server = createServer({ keepAliveTimeout: 65_000 });
  route(server, () => parts, log);
  // First, so that a port in use is reported before anything slow.
  const address = await listen(server, config);
  const origin = config.PUBLIC_URL ?? localOriginOf(address);
  const lanOrigin = (): string | null => (config.PUBLIC_URL ? null : lanOriginOf(address));

  const { db, close: closeDatabase } = await openEmbedded(config.DATA_DIR, log);
  const pool = new ComputePool({ workerFile, workers: config.WORKERS, log });
  const sync = new SyncEndpoint(db, log);
  const pages = await openPages(config.PAGES, address.port);

  const contextOf = ({ headers: { host } }: IncomingMessage): Context => ({
    db,
    pool,
    origin: host && !config.PUBLIC_URL ? `http://${host}` : origin,
    lanOrigin,
  });
  parts = { pages, sync, contextOf };

  return {
    origin,
    lanOrigin: lanOrigin(),
    async stop() {
      parts = undefined;
      server.close();
      await sync.close();
      server.closeAllConnections();
      await pool.close();
      await closeDatabase();
      await pages.close();
    },
  };
}
