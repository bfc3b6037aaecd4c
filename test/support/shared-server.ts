// One server with the default settings for all the files that a worker runs in turn. Its start and its first, cold calls
// cost more than most files' tests do. A file that stops its server, or uses up a limit of its address, starts its own.
import { afterAll, expect } from "vitest";
import { removeFolder } from "./scratch.ts";
import { CHEAP_HASHES, startServer, type ServerProcess } from "./server-process.ts";

let started: Promise<ServerProcess> | undefined;

async function start(): Promise<ServerProcess> {
  const server = await startServer({ env: { PAGES: "off", ...CHEAP_HASHES } });
  // Vitest has no hook for the end of a worker, which it ends with this signal.
  process.once("SIGTERM", () => {
    void server.kill();
    removeFolder(server.dataDir);
    process.kill(process.pid, "SIGTERM");
  });
  return server;
}

/** Await it at the top of a file. The file fails if the server logs an error meanwhile. */
export async function sharedServer(): Promise<{ url: string }> {
  const { url, output } = await (started ??= start());
  const before = output().length;
  afterAll(() => expect(output().slice(before)).not.toMatch(/error/i));
  return { url };
}
