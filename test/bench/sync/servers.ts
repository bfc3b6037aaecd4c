// The servers that are compared, each in a process of its own on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { freePort } from "../../support/free-port.ts";
import { startServer, type ServerProcess } from "../../support/server-process.ts";
import { until, type Seat } from "./client.ts";

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const HAS_PAGES = existsSync(pathOf("../../../.next/BUILD_ID"));

export function startOurs(dataDir?: string): Promise<ServerProcess> {
  const NODE_OPTIONS = `--expose-gc --import ${new URL("heap-probe.js", import.meta.url)}`;
  return startServer({ dataDir, asDeployed: true, env: { PAGES: HAS_PAGES ? "built" : "off", NODE_OPTIONS } });
}

export const seatIn = ({ port }: ServerProcess, id: string, { token = "", cookie = "" }): Seat => ({
  url: `ws://127.0.0.1:${port}/sync/${id}?acks=1&token=${token}`,
  headers: { cookie, origin: `http://127.0.0.1:${port}` },
});

export async function liveHeapMb(server: ServerProcess): Promise<number> {
  const printed = server.output().length;
  const bytes = (): string | undefined => /Live heap: (\d+)\n/.exec(server.output().slice(printed))?.[1];
  process.kill(server.pid, "SIGUSR2");
  await until("the size of the heap", () => bytes() !== undefined);
  return Number(bytes()) / 2 ** 20;
}

const PEERS = {
  "@y/websocket-server": "../../../node_modules/@y/websocket-server/src/server.js",
  Hocuspocus: "hocuspocus.js",
};

export type PeerName = keyof typeof PEERS;
export type Peer = { pid: number; seatIn(room: string): Seat; stop(): void };

export async function startPeer(name: PeerName): Promise<Peer> {
  const port = await freePort();
  const child = spawn(process.execPath, [pathOf(PEERS[name])], {
    env: { NODE_ENV: "production", HOST: "127.0.0.1", PORT: String(port) },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const stop = (): void => void child.kill("SIGKILL");
  process.once("exit", stop);
  await once(child.stdout, "data", { signal: AbortSignal.timeout(30_000) });
  return {
    pid: child.pid!,
    seatIn: (room) => ({ url: `ws://127.0.0.1:${port}/${room}`, name: name === "Hocuspocus" ? room : undefined }),
    stop,
  };
}
