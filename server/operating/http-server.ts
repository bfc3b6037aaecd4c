import { createServer, type Server } from "node:http";
import { LIMITS, TIMING } from "../limits.ts";

/** A server that no slow or silent client can hold for ever. */
export function createBoundedServer({ headersMs, requestMs, silenceMs } = TIMING): Server {
  const server = createServer({
    // Longer than a proxy's usual minute, so that it is the client who ends an idle connection.
    keepAliveTimeout: 65_000,
    headersTimeout: headersMs,
    requestTimeout: requestMs,
    connectionsCheckingInterval: Math.ceil(headersMs / 4),
  });
  server.maxConnections = LIMITS.httpConnections;
  // Streams ping more often than this, and ws takes the timer off its sockets.
  return server.setTimeout(silenceMs);
}
