import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import type { Config } from "../config.ts";
import { ROOT } from "../runtime/paths.ts";
import { setPagePolicy } from "./headers.ts";
import { staticFiles } from "./static-files.ts";

export type Pages = {
  handle(req: IncomingMessage, res: ServerResponse): Promise<void>;
  upgrade(req: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
};

const NO_PAGES: Pages = {
  handle: async (_req, res) => void res.writeHead(404).end("This server has its pages turned off.\n"),
  upgrade: (_req, socket) => void socket.destroy(),
  close: async () => {},
};

export async function openPages(mode: Config["PAGES"], port: number): Promise<Pages> {
  if (mode === "off") return NO_PAGES;
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  const { default: next } = await import("next");
  // Next takes over the upgrades of whichever server it is given, and would close ours. This one never listens.
  const decoy = createServer();
  const dev = mode === "live";
  const app = next({ dev, dir: ROOT, port, httpServer: decoy });
  await app.prepare();
  const render = app.getRequestHandler();
  const sendFile = dev ? undefined : staticFiles(join(ROOT, ".next", "static"));
  return {
    async handle(req, res) {
      setPagePolicy(req, res, dev);
      if (!(await sendFile?.(req, res))) await render(req, res);
    },
    upgrade(req, socket, head) {
      const isTaken = dev && req.url?.startsWith("/_next/") && decoy.emit("upgrade", req, socket, head);
      if (!isTaken) socket.destroy();
    },
    close: () => app.close(),
  };
}
