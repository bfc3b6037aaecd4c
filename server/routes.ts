// Which part of the server answers which path.
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { toNodeHandler } from "better-auth/node";
import { PROVIDER_CALLBACK, type Auth } from "./accounts/auth.ts";
import { identify } from "./accounts/visitor.ts";
import { loadFonts } from "./files/fonts.ts";
import type { Pages } from "./http/pages.ts";
import type { Gate } from "./operating/gate.ts";
import type { Log } from "./runtime/log.ts";
import type { SyncEndpoint } from "./sync/endpoint.ts";
import type { Context } from "./trpc/base.ts";
import { handleTrpc } from "./trpc/handler.ts";
import type { LiveEndpoint } from "./trpc/live.ts";

export type Parts = {
  gate: Gate;
  pages: Pages;
  sync: SyncEndpoint;
  live: LiveEndpoint;
  auth: Auth;
  isBroken(): boolean;
  contextOf(req: IncomingMessage, res: ServerResponse): Context;
};

const [TRPC, SYNC, FONTS] = ["/api/trpc/", "/sync/", "/api/fonts/"];

function targetOf({ url = "/" }: IncomingMessage): { path: string; query: string } {
  const [path = "", ...query] = url.split("?");
  return { path, query: query.join("?") };
}

function answer(res: ServerResponse, status: number, body: object): void {
  res.writeHead(status, { "content-type": "application/json", "cache-control": "no-store" }).end(JSON.stringify(body));
}

/** `partsIfReady` gives nothing while the server starts or stops. */
export function route(server: Server, partsIfReady: () => Parts | undefined, log: Log): void {
  async function handle(req: IncomingMessage, res: ServerResponse): Promise<void> {
    const [parts, { path }] = [partsIfReady(), targetOf(req)];
    if (!parts) {
      res.setHeader("retry-after", "1").setHeader("refresh", "1");
      return answer(res, 503, { error: { message: "Stackroom is starting or stopping. Try again in a moment." } });
    }
    if (path === "/api/health") {
      if (!parts.isBroken()) return answer(res, 200, { status: "ok" });
      return answer(res, 503, { error: { message: "The embedded database has stopped, and does not start again." } });
    }
    if (await parts.gate.answers(req, res, path)) return;
    const font = path.startsWith(FONTS) && loadFonts().get(path.slice(FONTS.length));
    if (font)
      return void res.writeHead(200, { "content-type": "font/woff", "cache-control": "max-age=86400" }).end(font);
    // The only one of better-auth's routes that is served. The procedures call the others, behind their own checks.
    if (path === PROVIDER_CALLBACK && req.method === "GET")
      return toNodeHandler((await parts.auth.withProvider()).handler)(req, res);
    if (!path.startsWith(TRPC)) return parts.pages.handle(req, res);
    return handleTrpc({ req, res, path: path.slice(TRPC.length), context: parts.contextOf(req, res), log });
  }

  server.on("request", (req, res) => {
    handle(req, res).catch((error) => {
      log.error({ error }, "A request failed");
      res.destroy();
    });
  });

  server.on("upgrade", (req, socket, head) => {
    // Node leaves an upgraded socket without an error handler, so a reset would end the process.
    socket.on("error", () => socket.destroy());
    const [parts, { path, query }] = [partsIfReady(), targetOf(req)];
    if (!parts) return socket.destroy();
    if (path === "/api/live") return parts.live.upgrade(req, socket, head);
    if (!path.startsWith(SYNC)) return parts.pages.upgrade(req, socket, head);
    const [id, params] = [path.slice(SYNC.length), new URLSearchParams(query)];
    void parts.sync.upgrade({ req, socket, head, id, params, identify: () => identify(parts.auth, req) });
  });
}
