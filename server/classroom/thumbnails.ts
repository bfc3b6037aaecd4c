// One group's thumbnails. Each is drawn again only when its answer has changed, and a long text's by a worker.
import { setTimeout as sleep } from "node:timers/promises";
import type { Task } from "@stackroom/automata";
import { ANSWER_KINDS, readThumbnail, textOf, workTouchedBy } from "@stackroom/document";
import type * as Y from "yjs";
import type { ComputePool } from "../compute/pool.ts";
import type { Database } from "../db/database.ts";
import type { Slices } from "../runtime/slices.ts";
import type { SetTask } from "./documents.ts";
import { itemsOf, tasksOf } from "./lesson-view.ts";
import { CLASSROOM } from "./limits.ts";

/** A grammar of this length takes about a millisecond to read. */
const LONG_TEXT = 1_000;

const recentReads = new Map<string, { at: number; tasks: Promise<SetTask[]> }>();

/** A lesson's tasks, as of `since` or later. Its groups come upon a new one together, and share a read. */
function tasksSince(db: Database, lessonId: string, since: number): Promise<SetTask[]> {
  const recent = recentReads.get(lessonId);
  if (recent && recent.at > since) return recent.tasks;
  const read = { at: performance.now(), tasks: itemsOf(db, lessonId).then(tasksOf) };
  recentReads.set(lessonId, read);
  const forget = (): void => void (recentReads.get(lessonId) === read && recentReads.delete(lessonId));
  read.tasks.then(() => setTimeout(forget, CLASSROOM.thumbnailMs).unref(), forget);
  return read.tasks;
}

export class Thumbnails {
  readonly #doc: Y.Doc;
  readonly #pool: ComputePool | undefined;
  #tasks = new Map<string, Task>();
  /** The keys of the answers and sheets that have been met. An item exists before its answer does, and never changes. */
  readonly #met = new Set<string>();
  /** When a key was last met that the tasks were not read after. */
  #unreadSince: number | undefined = performance.now();
  readonly #changed = new Set<string>();
  /** As JSON. */
  readonly #drawn = new Map<string, string>();

  constructor(doc: Y.Doc, pool?: ComputePool) {
    this.#doc = doc;
    this.#pool = pool;
  }

  /** Whether an answer has changed since it was drawn. */
  get isBehind(): boolean {
    return this.#changed.size > 0;
  }

  note(transaction: Y.Transaction): void {
    for (const key of workTouchedBy(transaction)) {
      this.#changed.add(key);
      if (this.#met.has(key)) continue;
      this.#met.add(key);
      this.#unreadSince = performance.now();
    }
  }

  /** Does the part of the drawing that has to wait for others, and so must not hold up another group's. */
  async prepare(db: Database, lessonId: string): Promise<void> {
    const since = this.#unreadSince;
    if (since !== undefined) {
      this.#tasks = new Map((await tasksSince(db, lessonId, since)).map(({ id, task }) => [id, task]));
      if (this.#unreadSince === since) this.#unreadSince = undefined;
      for (const key of this.#tasks.keys()) if (!this.#drawn.has(key)) this.#changed.add(key);
    }
    for (const key of [...this.#changed].filter((each) => this.#isLong(each))) {
      const [text, task] = [textOf(this.#doc, key)?.toString() ?? "", this.#tasks.get(key)!];
      this.#changed.delete(key);
      // The workers may all be busy, for longer than a dashboard should wait.
      const drawing = this.#pool!.run("drawText", { text, task }).catch(() => undefined);
      this.#drawn.set(key, (await Promise.race([drawing, sleep(CLASSROOM.thumbnailBatchMs)])) ?? this.#draw(key));
    }
  }

  /** All of them, as JSON. A text that is long is shown as it was at `prepare`. */
  async finish(slices: Slices): Promise<string> {
    for (const key of [...this.#changed]) {
      const isKnown = this.#tasks.has(key);
      if (isKnown ? this.#isLong(key) && this.#drawn.has(key) : this.#unreadSince !== undefined) continue;
      this.#changed.delete(key);
      if (isKnown) this.#drawn.set(key, this.#draw(key));
      await slices.rest();
    }
    const begun = [...this.#drawn].filter(([key, json]) => this.#tasks.has(key) && json !== "null");
    return `{${begun.map(([key, json]) => `${JSON.stringify(key)}:${json}`).join()}}`;
  }

  #isLong(key: string): boolean {
    const task = this.#tasks.get(key);
    const isText = task && ANSWER_KINDS[task.kind].sheet?.kind === "grammar";
    return !!this.#pool && !!isText && (textOf(this.#doc, key)?.length ?? 0) > LONG_TEXT;
  }

  #draw(key: string): string {
    return JSON.stringify(readThumbnail(this.#doc, key, this.#tasks.get(key)!));
  }
}
