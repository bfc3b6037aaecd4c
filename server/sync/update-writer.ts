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

/** What one commit stores. It takes more entries while it `isOpen`. */
class Batch {
  readonly updates: StoredUpdate[] = [];
  entries = 0;
  bytes = 0;
  isOpen = true;
  resolve!: () => void;
  readonly committed = new Promise<void>((resolve) => (this.resolve = resolve));
}

/** About what an entry costs in memory apart from its updates, so that empty ones cannot pile up without bound. */
const ENTRY_BYTES = 512;

export class UpdateWriter {
  readonly #db: Database;
  readonly #log: Log;
  readonly #timing: Timing;
  readonly #queue: Batch[] = [];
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
    // A batch stays in the queue until it commits, so a queue that was empty has nobody draining it.
    if (!this.#queue.at(-1)?.isOpen && this.#queue.push(new Batch()) === 1) void this.#drain();
    const batch = this.#queue.at(-1)!;
    for (const update of updates) batch.updates.push(update);
    batch.bytes += bytes;
    batch.isOpen = ++batch.entries < LIMITS.updatesInCommit && batch.bytes < LIMITS.bytesInCommit;
    return batch.committed;
  }

  async #drain(): Promise<void> {
    const timing = this.#timing;
    while (this.#queue.length > 0) {
      await sleep(Math.max(timing.commitMs, this.#nextCommitAt - performance.now()));
      const batch = this.#queue[0]!;
      // After a full batch, the next gains nothing by waiting.
      const restMs = batch.isOpen ? Math.min(timing.betweenCommitsMs, batch.entries * timing.restByEditMs) : 0;
      this.#nextCommitAt = performance.now() + restMs;
      batch.isOpen = false;
      await this.#commit(batch.updates);
      this.#queue.shift();
      this.#bytes -= batch.bytes;
      batch.resolve();
    }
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
