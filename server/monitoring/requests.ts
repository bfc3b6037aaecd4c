import type { Server } from "node:http";
import { isProcedure, isStream, proceduresIn, TRPC } from "../api/procedures.ts";
import type { Log } from "../runtime/log.ts";
import type { Metrics } from "./metrics.ts";

const PROBES = new Set(["/api/health", "/api/ready", "/api/metrics"]);
const SLOW_MS = 1_000;
/** As nginx numbers it. */
const CLIENT_LEFT = 499;

/** A name from a fixed list, and never the sender's text: a page's path may hold a join code. */
function routeOf(url: string): string {
  const path = url.split("?")[0]!;
  if (PROBES.has(path)) return path;
  if (!path.startsWith(TRPC)) return path.startsWith("/_next/") || path.startsWith("/api/fonts/") ? "asset" : "page";
  const [name = "", ...others] = proceduresIn(path);
  if (others.length > 0) return "batch";
  return isProcedure(name) ? name : "unknown";
}

/** Counts every request. One that went well and fast is logged only at `debug`. */
export function observeRequests(server: Server, metrics: Metrics, log: Log): void {
  server.prependListener("request", ({ method, url = "/" }, res) => {
    const [route, startedAt] = [routeOf(url), performance.now()];
    res.once("close", () => {
      const ms = performance.now() - startedAt;
      const status = res.headersSent ? res.statusCode : CLIENT_LEFT;
      metrics.countRequest(route, status, isStream(route) ? null : ms);
      const isNotable = !PROBES.has(route) && (status >= 400 || (ms >= SLOW_MS && !isStream(route)));
      log[isNotable ? "info" : "debug"]({ method, route, status, ms: Math.round(ms) }, "Request");
    });
  });
}
