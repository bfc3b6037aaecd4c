import { once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Config } from "../config.ts";
import { LIMITS, TIMING } from "../limits.ts";
import { StartError } from "../runtime/start-error.ts";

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

export async function listen(server: Server, { PORT, HOST }: Config): Promise<AddressInfo> {
  try {
    await once(server.listen(PORT, HOST), "listening");
    return server.address() as AddressInfo;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new StartError(
      code === "EADDRINUSE"
        ? `Port ${PORT} is in use. Stop the program that has it, or set PORT to another.`
        : `Cannot listen on port ${PORT} (${message}). Check PORT and HOST.`,
    );
  }
}

export function sendJson(res: ServerResponse, status: number, body: object, headers = {}): void {
  res.writeHead(status, { "content-type": "application/json", "cache-control": "no-store", ...headers });
  res.end(JSON.stringify(body));
}
