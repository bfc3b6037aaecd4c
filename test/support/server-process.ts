// The built product as a real child process. `npm run build` must have run, unless `env` has PAGES=off.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { BRIEF_LIFE } from "./brief-life.ts";
import { migratedFolder } from "./data-folder.ts";
import { removeFolder, scratchFolder } from "./scratch.ts";

export const MAIN = fileURLToPath(new URL("../../dist/server/main.js", import.meta.url));

export const CHEAP_HASHES = { NODE_OPTIONS: `--import=${new URL("cheap-hashes.js", import.meta.url).href}` };

export type ServerOptions = {
  dataDir?: string;
  port?: number;
  env?: Record<string, string>;
  /** With V8's own settings, as a benchmark needs it. */
  asDeployed?: boolean;
};

export type ServerProcess = {
  url: string;
  port: number;
  pid: number;
  dataDir: string;
  /** The settings with which a command finds its data. */
  storage: Record<string, string>;
  /** All that it has printed. */
  output(): string;
  /** SIGKILL. The data stays, for a restart with the same `dataDir` and `port`. */
  kill(): Promise<void>;
  /** SIGTERM; resolves to the exit code. The data stays. */
  stop(): Promise<number | null>;
  /** Kills it and deletes its data. */
  dispose(): Promise<void>;
};

type Storage = (dataDir: string) => Promise<Record<string, string>>;
let storageOf: Storage | undefined;

/** Gives every server from now on another database than the embedded one. */
export const giveServers = (storage: Storage): void => void (storageOf = storage);

/** Resolves once the server is ready, and rejects with its output if it exits first. */
export async function startServer(options: ServerOptions = {}): Promise<ServerProcess> {
  const { port = 0, env, asDeployed } = options;
  const dataDir = options.dataDir ?? (env?.DATABASE_URL || storageOf ? scratchFolder() : migratedFolder());
  // Only these variables, so that no setting of the developer's shell reaches a test.
  const settings = { NODE_ENV: "production" as const, HOST: "127.0.0.1", PORT: String(port) };
  const storage = { DATA_DIR: dataDir, ...(await storageOf?.(dataDir)) };
  const child = spawn(process.execPath, [...(asDeployed ? [] : BRIEF_LIFE), MAIN, "serve"], {
    env: { ...settings, ...storage, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const killNow = () => child.kill("SIGKILL");
  process.once("exit", killNow);
  const exited = once(child, "close").then(() => void process.off("exit", killNow));

  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        const address = /Open (\S+)\n/.exec((output += text))?.[1];
        if (address) resolve(address);
      });
    }
    exited.then(() => reject(new Error(`The server exited with ${child.exitCode}: ${output}`)), reject);
  });

  // Its test would see only a refused connection.
  void exited.then(
    () =>
      child.killed ||
      output.includes("probe: killed") ||
      console.error(`The server ended by itself (${child.exitCode ?? child.signalCode}): ${output.slice(-3_000)}`),
  );

  const end = (signal: NodeJS.Signals) => (child.kill(signal), exited);
  return {
    url,
    port: Number(new URL(url).port),
    pid: child.pid!,
    dataDir,
    storage,
    output: () => output,
    kill: () => end("SIGKILL"),
    stop: () => end("SIGTERM").then(() => child.exitCode),
    dispose: () => end("SIGKILL").then(() => removeFolder(dataDir)),
  };
}
