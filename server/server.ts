// Puts the parts together: one process and one port for the pages, the API and sync.
import type { IncomingMessage, ServerResponse } from "node:http";
import { Visitor } from "./accounts/visitor.ts";
import { Feeds } from "./classroom/feed.ts";
import { Workers } from "./compute/workers.ts";
import type { Config } from "./config.ts";
import { openForServing } from "./db/open.ts";
import { lanOriginOf, localOriginOf, senderAddress } from "./http/addresses.ts";
import { arrivalTime } from "./http/arrival-time.ts";
import { setSafetyHeaders } from "./http/headers.ts";
import { listen } from "./http/listen.ts";
import { originReached } from "./http/origins.ts";
import { openPages } from "./http/pages.ts";
import { TIMING } from "./limits.ts";
import { createBoundedServer } from "./operating/http-server.ts";
import { Metrics } from "./operating/metrics.ts";
import { openGate } from "./operating/open.ts";
import { observeRequests } from "./operating/requests.ts";
import { openPubSub } from "./pubsub/open.ts";
import { route, type Parts } from "./routes.ts";
import type { Log } from "./runtime/log.ts";
import { openServices } from "./services.ts";
import type { Context } from "./trpc/base.ts";
import { LiveEndpoint } from "./trpc/live.ts";

export type RunningServer = { origin: string; lanOrigin: string | null; stop(): Promise<void> };

export async function serve(config: Config, workerFile: URL, log: Log): Promise<RunningServer> {
  let parts: Parts | undefined;
  const [server, metrics] = [createBoundedServer(), new Metrics()];
  observeRequests(server, metrics, log);
  server.on("request", (_req, res) => setSafetyHeaders(res, config.PUBLIC_URL));
  route(server, () => parts, log);
  // First, so that a port in use is reported before anything slow.
  const address = await listen(server, config);
  const origin = config.PUBLIC_URL ?? localOriginOf(address);
  const lanOrigin = (): string | null => (config.PUBLIC_URL ? null : lanOriginOf(address));

  const { db, close: closeDatabase, isBroken = () => false } = await openForServing(config, log);
  const { pubsub, close: closePubSub } = await openPubSub(config, db, log);
  const workers = new Workers({
    workerFile,
    workers: config.WORKERS,
    log,
    onFinished: (report) => metrics.countComputation(report),
  });
  const { accessTo, sync, auth } = await openServices({ config, origin, db, pubsub, log, timing: TIMING });
  const feeds = new Feeds(db, pubsub);
  const gate = openGate({ config, db, sync, workers, metrics });
  const pages = await openPages(config.PAGES, address.port);

  const contextOf = (req: IncomingMessage, res: ServerResponse): Context => ({
    db,
    accessTo,
    pool: gate.poolOf(req),
    sync,
    feeds,
    visitor: new Visitor(auth, req, res),
    address: senderAddress(req, config.PROXIES),
    arrivedAt: arrivalTime(),
    dataDir: config.DATA_DIR,
    origin: config.PUBLIC_URL ?? originReached(req, config.PROXIES) ?? origin,
    lanOrigin,
  });
  const live = new LiveEndpoint({ gate, log, contextOf });
  parts = { gate, pages, sync, live, auth, isBroken, contextOf };

  return {
    origin,
    lanOrigin: lanOrigin(),
    async stop() {
      parts = undefined;
      server.close();
      live.close();
      await sync.close();
      server.closeAllConnections();
      await workers.close();
      closePubSub();
      await closeDatabase();
      await pages.close();
    },
  };
}
