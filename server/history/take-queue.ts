import type { Database } from "../db/database.ts";
import { coalesce } from "../runtime/coalesce.ts";
import type { Log } from "../runtime/log.ts";
import { HISTORY } from "./limits.ts";
import { appendParts, dropOldTakes, type TakePart } from "./take-store.ts";

export interface PartSource {
  /** What is new, if it is worth storing. */
  cut(): TakePart | undefined;
  /** That part could not be stored, so later ones would be of no use. */
  abandon(): void;
}

const queues = new WeakMap<Database, TakeQueue>();

/** Stores what all rooms have recorded, seldom and together. No edit waits for it, and nothing is tried twice. */
export class TakeQueue {
  /** The latest `flush`. */
  written = Promise.resolve();
  readonly #db: Database;
  readonly #log: Log;
  readonly #waiting = new Set<PartSource>();
  #timer: NodeJS.Timeout | undefined;

  private constructor(db: Database, log: Log) {
    this.#db = db;
    this.#log = log;
  }

  static of(db: Database, log: Log): TakeQueue {
    if (!queues.has(db)) queues.set(db, new TakeQueue(db, log));
    return queues.get(db)!;
  }

  add(source: PartSource): void {
    this.#waiting.add(source);
    this.#timer ??= setTimeout(() => void this.flush(), HISTORY.replayWriteMs).unref();
  }

  /** Resolves when all that was added before has been stored or given up. */
  flush(): Promise<void> {
    return (this.written = this.#write());
  }

  readonly #write = coalesce(async () => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const sources = [...this.#waiting];
    this.#waiting.clear();
    const parts = sources.flatMap((source) => source.cut() ?? []);
    if (parts.length === 0) return;
    try {
      await appendParts(this.#db, parts);
      const begun = parts.filter(({ part }) => part === 0).map(({ workspaceId }) => workspaceId);
      if (begun.length > 0) await dropOldTakes(this.#db, begun);
    } catch (error) {
      for (const source of sources) source.abandon();
      this.#log.warn({ error }, "The last seconds of replay could not be stored");
    }
  });
}
