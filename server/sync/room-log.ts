import type { Database } from "../db/database.ts";
import { LIMITS } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { compactUpdates } from "./update-store.ts";
import type { UpdateWriter } from "./update-writer.ts";

type Services = { db: Database; writer: UpdateWriter; log: Log };

/** What one room adds to its workspace's log, and the compactions that this calls for. */
export class RoomLog {
  readonly #id: string;
  readonly #services: Services;
  #rows: number;
  #isCommitted = true;
  #lastWrite = Promise.resolve();
  #compaction = Promise.resolve();

  constructor(id: string, rows: number, services: Services) {
    this.#id = id;
    this.#rows = rows;
    this.#services = services;
  }

  /** Resolves when these updates, and all of this room's earlier ones, are committed. */
  append(updates: Uint8Array[]): Promise<void> {
    // While something waits, even an empty entry goes through the queue, which counts it against the memory bound.
    if (updates.length === 0 && this.#isCommitted) return this.#lastWrite;
    const { db, writer, log } = this.#services;
    const write = writer.write(updates.map((data) => ({ workspaceId: this.#id, data })));
    if (write !== this.#lastWrite) void write.then(() => (this.#isCommitted = write === this.#lastWrite));
    this.#lastWrite = write;
    this.#isCommitted = false;
    if ((this.#rows += updates.length) > LIMITS.updatesBeforeCompaction) {
      this.#rows = 1;
      this.#compaction = Promise.all([this.#compaction, this.#lastWrite])
        .then(() => compactUpdates(db, this.#id))
        .catch((error) => log.error({ error, workspace: this.#id }, "A compaction failed"));
    }
    return this.#lastWrite;
  }

  async settle(): Promise<void> {
    await Promise.all([this.#lastWrite, this.#compaction]);
  }
}
