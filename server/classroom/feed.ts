// What all the open pages of one class share. Changes are gathered for a moment; then the parts that they name are
// forgotten and the pages that they concern are woken. The first to ask reads a part again, for all of them.
import type { Database } from "../db/database.ts";
import type { PubSub } from "../pubsub/pubsub.ts";
import { Attendance } from "./attendance.ts";
import { classTopic, EVERYTHING, type Change, type Part } from "./changes.ts";
import { CLASSROOM } from "./limits.ts";
import { lookOn } from "./onlookers.ts";

/** A dashboard has no `studentId`. */
export type Listener = { studentId?: string; wake(): void };

export class Feed {
  readonly db: Database;
  readonly classId: string;
  readonly #onEmpty: () => void;
  readonly #subscriptions: (() => void)[];
  readonly #listeners = new Set<Listener>();
  readonly attendance: Attendance;
  readonly #read = new Map<Part, Map<string, Promise<unknown>>>();
  #pending: Change[] = [];
  #timer: NodeJS.Timeout | undefined;
  /** Those who came while changes were pending. What they did just before may be among them. */
  readonly #waiting = new Set<Listener>();

  constructor(db: Database, pubsub: PubSub, classId: string, onEmpty: () => void) {
    this.db = db;
    this.classId = classId;
    this.#onEmpty = onEmpty;
    this.attendance = new Attendance(pubsub, classId, () => this.#hear({ parts: [], students: [] }));
    this.#subscriptions = [
      pubsub.subscribe<Change>(classTopic(classId), (change) => this.#hear(change)),
      pubsub.onGap(() => this.#hear(EVERYTHING)),
    ];
  }

  /** Wakes the listener as soon as it can read the present state, and at each change that concerns it. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    if (this.#timer) this.#waiting.add(listener);
    else listener.wake();
    if (listener.studentId) this.attendance.countPages(listener.studentId, 1);
    return () => {
      if (!this.#listeners.delete(listener)) return;
      if (listener.studentId) this.attendance.countPages(listener.studentId, -1);
      if (this.#listeners.size > 0) return;
      clearTimeout(this.#timer);
      this.attendance.close();
      for (const unsubscribe of this.#subscriptions) unsubscribe();
      this.#onEmpty();
    };
  }

  onlineSince(studentId: string): number | undefined {
    return this.attendance.onlineSince(studentId);
  }

  /** What `load` gives, kept under `key` until `part` changes. */
  shared<Value>(part: Part, key: string, load: () => Promise<Value>): Promise<Value> {
    const values = this.#read.get(part) ?? new Map<string, Promise<unknown>>();
    this.#read.set(part, values);
    if (!values.has(key)) {
      // A Drizzle query would run again for everyone who awaits it.
      const value = Promise.resolve(load());
      values.set(key, value);
      value.catch(() => values.delete(key));
    }
    return values.get(key) as Promise<Value>;
  }

  /** Forgets all that was read. */
  forget(): void {
    this.#read.clear();
  }

  #hear(change: Change): void {
    this.#pending.push(change);
    this.#timer ??= setTimeout(() => this.#deliver(), CLASSROOM.coalesceMs);
  }

  #deliver(): void {
    const changes = this.#pending;
    this.#pending = [];
    this.#timer = undefined;
    for (const { parts } of changes) for (const part of parts) this.#read.delete(part);
    const isForAll = changes.some(({ students }) => students === "all");
    const concerned = new Set(changes.flatMap(({ students }) => students));
    for (const listener of this.#listeners) {
      const { studentId } = listener;
      if (isForAll || !studentId || concerned.has(studentId) || this.#waiting.has(listener)) listener.wake();
    }
    this.#waiting.clear();
  }
}

/** A feed for each class that has a page open. */
export class Feeds {
  readonly #db: Database;
  readonly #pubsub: PubSub;
  readonly #feeds = new Map<string, Feed>();

  constructor(db: Database, pubsub: PubSub) {
    this.#db = db;
    this.#pubsub = pubsub;
  }

  /** False, too, while no page on this process follows the class. */
  isOnline(classId: string, studentId: string): boolean {
    return !!this.#feeds.get(classId)?.onlineSince(studentId);
  }

  /** The students who have a page open, on any server. */
  async present(classId: string): Promise<Set<string>> {
    const { feed, leave } = this.listen(classId, { wake() {} });
    try {
      return await feed.attendance.present();
    } finally {
      leave();
    }
  }

  listen(classId: string, listener: Listener): { feed: Feed; leave: () => void } {
    const feed =
      this.#feeds.get(classId) ?? new Feed(this.#db, this.#pubsub, classId, () => this.#feeds.delete(classId));
    this.#feeds.set(classId, feed);
    const leave = feed.listen(listener);
    const lookAway = listener.studentId ? undefined : lookOn(this.#pubsub, classId);
    return { feed, leave: () => (lookAway?.(), leave()) };
  }
}
