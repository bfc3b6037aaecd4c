// A Redis server of a test's own, on a scratch folder and a loopback port.
import { spawn, type ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { freePort } from "./free-port.ts";
import { removeFolder, scratchFolder } from "./scratch.ts";

export type RedisServer = Awaited<ReturnType<typeof startRedis>>;

export async function startRedis() {
  const [cwd, port, password] = [scratchFolder(), await freePort(), randomBytes(12).toString("hex")];
  const settings = ["--bind", "127.0.0.1", "--port", String(port), "--requirepass", password, "--save", ""];
  let child: ChildProcess;

  const start = () =>
    new Promise<void>((resolve, reject) => {
      let output = "";
      child = spawn("redis-server", settings, { cwd, stdio: ["ignore", "pipe", "inherit"] });
      child.stdout!.on("data", (text) => (output += text).includes("Ready to accept connections") && resolve());
      child.on("error", reject).on("close", () => reject(new Error(`Redis exited: ${output}`)));
    });
  function dispose(): void {
    process.off("exit", dispose);
    child.kill("SIGKILL");
    removeFolder(cwd);
  }
  process.once("exit", dispose);
  await start();

  return {
    url: `redis://:${password}@127.0.0.1:${port}`,
    start,
    kill: async () => void (child.kill("SIGKILL") && (await once(child, "close"))),
    /** Its connections stay open and say nothing, as when a cable is pulled. */
    freeze: () => child.kill("SIGSTOP"),
    thaw: () => child.kill("SIGCONT"),
    dispose,
  };
}
