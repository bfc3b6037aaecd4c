// The embedded PostgreSQL's supervisor. After a panic it starts another instance, which recovers from the log as it
// would after a kill. Until then queries fail at once, so nothing piles up here.
import { PGlite, types } from "@electric-sql/pglite";
import type { Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { durableOptions } from "./durable-fs.ts";
import { freeBytes } from "./free-space.ts";
import { EngineDownError } from "./outage.ts";
import { closeFiles, guardAgainstPanic } from "./panic-guard.ts";
import { Session } from "./session.ts";

/** A segment of the write-ahead log, and a little more. With less, a new instance would only panic again. */
const ROOM_TO_RECOVER = 20 * 1024 * 1024;

/** PGlite's own make a string for each byte, which is slow and takes far more memory than the bytes do. */
const FAST_BYTES = {
  serializers: { [types.BYTEA]: (bytes: Uint8Array) => `\\x${Buffer.from(bytes).toString("hex")}` },
  parsers: { [types.BYTEA]: (text: string) => new Uint8Array(Buffer.from(text.slice(2), "hex")) },
};

async function startInstance(folder: string, onPanic: (error: EngineDownError) => void): Promise<Session> {
  let reason: string | undefined;
  const onStderr = (line: string): boolean => {
    reason = /\b(?:PANIC|FATAL): +(.*)/.exec(line)?.[1] ?? reason;
    return false;
  };
  const client = new PGlite({ ...durableOptions(folder), ...FAST_BYTES, onStderr });
  try {
    await client.waitReady;
  } catch (error) {
    if (client.Module) closeFiles(client.Module);
    throw new EngineDownError(reason ?? String((error as Error).message));
  }
  guardAgainstPanic(client.Module, () => {
    const error = new EngineDownError(reason ?? "it crashed");
    onPanic(error);
    return error;
  });
  return new Session(client);
}

export class Engine {
  readonly #folder: string;
  readonly #log: Pick<Log, "warn" | "error">;
  readonly #timing: Timing;
  #state: Session | EngineDownError = new EngineDownError("it has not started");
  #timer: NodeJS.Timeout | undefined;
  #restart = Promise.resolve();
  #isClosed = false;

  constructor(folder: string, log: Pick<Log, "warn" | "error">, timing: Timing) {
    this.#folder = folder;
    this.#log = log;
    this.#timing = timing;
  }

  async start(): Promise<void> {
    this.#state = await startInstance(this.#folder, (error) => {
      this.#log.error({ error }, "The embedded database stopped, and will be opened again");
      this.#state = error;
      this.#restartIn(this.#timing.firstRetryMs);
    });
  }

  // These two are all that Drizzle calls.
  query: PGlite["query"] = async (...args) => this.#running().query(...args);
  transaction: PGlite["transaction"] = async (work) => this.#running().transaction(work);

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#restart;
    if (this.#state instanceof Session) await this.#state.close();
  }

  #running(): Session {
    if (this.#state instanceof EngineDownError) throw this.#state;
    return this.#state;
  }

  #restartIn(delayMs: number): void {
    if (this.#isClosed) return;
    const again = (): void => this.#restartIn(Math.min(2 * delayMs, this.#timing.longestRetryMs));
    const restart = async (): Promise<void> => {
      if (freeBytes(this.#folder) < ROOM_TO_RECOVER) return again();
      await this.start();
      this.#log.warn("The embedded database is open again");
    };
    this.#timer = setTimeout(() => {
      this.#restart = restart().catch((error) => {
        this.#log.error({ error }, "The embedded database could not be opened again");
        again();
      });
    }, delayMs);
  }
}
