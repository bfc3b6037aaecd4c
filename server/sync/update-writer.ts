// Group commit. All rooms share one queue, so that a commit's fsync is paid once however many are typing. Entries
// commit in their order, and a batch that fails is tried again until it succeeds. If a failed commit did go through,
// its updates are stored twice, which Yjs does not mind.
import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../db/database.ts";
import { LIMITS, type Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { appendUpdates, type StoredUpdate } from "./update-store.ts";

/** Why edits are not being stored, in words for the people who made them. */
const TROUBLES = {
  full: "The server's disk is full.",
  failing: "The server's database is not taking edits.",
  slow: "The server's database is not answering.",
};
const DISK_FULL = "53100";

function troubleOf(error: unknown): string {
  if (!(error instanceof Error)) return TROUBLES.failing;
  return "code" in error && error.code === DISK_FULL ? TROUBLES.full : troubleOf(error.cause);
}

export type WriterStats = { unsavedBytes: number; commits: number; failedCommits: number; isStoring: boolean };

type Entry = { updates: StoredUpdate[]; bytes: number; committed: () => void };

/** About what an entry costs in memory apart from its updates, so that empty ones cannot pile up without bound. */
const ENTRY_BYTES = 512;

export class UpdateWriter {
  readonly #db: Database;
  readonly #log: Log;
  readonly #timing: Timing;
  readonly #queue: Entry[] = [];
  readonly #onTrouble: (trouble: string | null) => void;
  #bytes = 0;
  #nextCommitAt = 0;
  #commits = 0;
  #failedCommits = 0;
  #trouble: string | null = null;

  constructor(db: Database, log: Log, timing: Timing, onTrouble: (trouble: string | null) => void) {
    this.#onTrouble = onTrouble;
    this.#db = db;
    this.#log = log;
    this.#timing = timing;
  }

  /** Set from a commit that fails or hangs until one succeeds. */
  get trouble(): string | null {
    return this.#trouble;
  }

  get stats(): WriterStats {
    const isStoring = this.#trouble === null;
    return { unsavedBytes: this.#bytes, commits: this.#commits, failedCommits: this.#failedCommits, isStoring };
  }

  /** Whether so much waits for the database that no more should be taken on. */
  get isFull(): boolean {
    return this.#bytes >= LIMITS.unsavedBytes;
  }

  /** Resolves when these updates, and all that were given before them, are committed. It never rejects. */
  write(updates: StoredUpdate[]): Promise<void> {
    const bytes = updates.reduce((sum, { data }) => sum + data.length, ENTRY_BYTES);
    this.#bytes += bytes;
    return new Promise((committed) => {
      // A batch stays in the queue until it commits, so a queue that was empty has nobody draining it.
      if (this.#queue.push({ updates, bytes, committed }) === 1) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    while (this.#queue.length > 0) {
      await sleep(Math.max(this.#timing.commitMs, this.#nextCommitAt - performance.now()));
      const batch = this.#nextBatch();
      // A batch that leaves some behind is full, and the next gains nothing by waiting.
      this.#nextCommitAt = batch.length < this.#queue.length ? 0 : performance.now() + this.#timing.betweenCommitsMs;
      await this.#commit(batch.flatMap((entry) => entry.updates));
      for (const { bytes, committed } of this.#queue.splice(0, batch.length)) {
        this.#bytes -= bytes;
        committed();
      }
    }
  }

  #nextBatch(): Entry[] {
    const batch: Entry[] = [];
    let bytes = 0;
    for (const entry of this.#queue) {
      batch.push(entry);
      if ((bytes += entry.bytes) >= LIMITS.bytesInCommit || batch.length === LIMITS.updatesInCommit) break;
    }
    return batch;
  }

  #report(trouble: string | null): void {
    if (trouble !== this.#trouble) this.#onTrouble((this.#trouble = trouble));
  }

  async #commit(updates: StoredUpdate[]): Promise<void> {
    if (updates.length === 0) return;
    for (let retryMs = this.#timing.firstRetryMs; ; retryMs = Math.min(2 * retryMs, this.#timing.longestRetryMs)) {
      try {
        const patience = setTimeout(() => this.#report(this.#trouble ?? TROUBLES.slow), this.#timing.slowCommitMs);
        await appendUpdates(this.#db, updates).finally(() => clearTimeout(patience));
        this.#commits++;
        return this.#report(null);
      } catch (error) {
        this.#failedCommits++;
        this.#report(troubleOf(error));
        this.#log.error({ error, retryMs }, "Edits could not be stored, and will be tried again");
        await sleep(retryMs);
      }
    }
  }
}
