// Replaces the embedded database's thread when it dies. To exit instead would drop the edits that wait in memory.
import { setTimeout as sleep } from "node:timers/promises";
import type { Log } from "../runtime/log.ts";
import { startEngineThread, type RemoteEngine } from "./engine-thread.ts";
import { EngineDownError, outageOf } from "./outage.ts";
import type { Settings } from "./thread-protocol.ts";

export type KeptEngine = RemoteEngine & { isBroken(): boolean };

export async function keepEngineThread(file: URL, settings: Settings, log: Log): Promise<KeptEngine> {
  const { firstRetryMs, longestRetryMs } = settings.timing;
  let [isClosed, isBroken] = [false, false];

  async function start(): Promise<RemoteEngine> {
    const engine = await startEngineThread(file, settings, log);
    void engine.died.then((error) => {
      log.error({ error }, "The embedded database's thread ended, and another will be started");
      return replace();
    });
    return engine;
  }

  /** Queries wait for a thread that is starting, and fail at once between tries, so that none piles up. */
  async function replace(): Promise<void> {
    for (let retryMs = firstRetryMs; !isClosed; retryMs = Math.min(2 * retryMs, longestRetryMs)) {
      current = start().catch((error: Error) => Promise.reject(new EngineDownError(error.message)));
      try {
        await current;
        isBroken = false;
        return log.warn("The embedded database is open again");
      } catch (error) {
        // A new process would find the disk as full, and would not have the edits that wait in this one.
        isBroken = outageOf(error) !== "full";
        log.error({ error }, "The embedded database could not be opened again");
        await sleep(retryMs);
      }
    }
  }

  let current = start();
  await current;
  return {
    query: async (...args) => (await current).query(...args),
    transaction: async (work) => (await current).transaction(work),
    isBroken: () => isBroken,
    async close() {
      isClosed = true;
      await (await current.catch(() => undefined))?.close();
    },
  };
}
