import type { Workers } from "../compute/workers.ts";
import type { Config } from "../config.ts";
import type { Database } from "../db/database.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";
import { Gate } from "./gate.ts";
import type { Metrics } from "./metrics.ts";
import { watchReadiness } from "./readiness.ts";

type Services = { config: Config; db: Database; sync: SyncEndpoint; workers: Workers; metrics: Metrics };

/** Connects readiness and the metrics to the parts that they tell of. */
export function openGate({ config, db, sync, workers, metrics }: Services): Gate {
  const readiness = watchReadiness({
    db,
    isRedisConnected: () => sync.pubsub.isConnected,
    isStoring: () => sync.stats.isStoring,
  });
  const gate = new Gate({ config, workers, metrics, readiness });
  if (config.METRICS_TOKEN) metrics.watchProcess();
  metrics.watch("computations_running", "Busy workers", () => workers.load.running);
  metrics.watch("queue_length", "Computations waiting", () => workers.load.waiting);
  metrics.watch("queue_bytes", "Their inputs", () => workers.load.bytes);
  metrics.watch("transit_bytes", "Large requests and results held", () => gate.bytes.total);
  metrics.watch("streams", "Open classroom streams", () => gate.streams.total);
  metrics.watch("rooms", "Workspaces in memory", () => sync.stats.rooms);
  metrics.watch("connections", "Open sync sockets", () => sync.stats.connections);
  metrics.watch("unsaved_bytes", "Edits waiting for the database", () => sync.stats.unsavedBytes);
  metrics.watch("commits_total", "Commits of edits", () => sync.stats.commits);
  metrics.watch("failed_commits_total", "Commits that failed", () => sync.stats.failedCommits);
  metrics.watch("redis_connected", "0 while Redis is away", () => Number(sync.pubsub.isConnected));
  return gate;
}
