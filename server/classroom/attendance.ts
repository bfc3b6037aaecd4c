// Which students of a class have a page open, on any server. Each server tells the others its whole list, when it
// changes and now and then, so that a lost message mends itself and a dead server's list runs out.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { PubSub } from "../pubsub/pubsub.ts";
import { CLASSROOM } from "./limits.ts";

/** `online` says since when. A server that `asks` has not heard the others' lists. */
type Roll = { from: string; online: [studentId: string, since: number][]; asks: boolean };

export class Attendance {
  readonly #id = randomUUID();
  readonly #askedAt = performance.now();
  readonly #pubsub: PubSub;
  readonly #topic: string;
  readonly #onChange: () => void;
  readonly #unsubscribe: () => void;
  readonly #here = new Map<string, { since: number; pages: number }>();
  readonly #elsewhere = new Map<string, { online: Map<string, number>; expiry: NodeJS.Timeout }>();
  readonly #clock: NodeJS.Timeout | undefined;
  #soon: NodeJS.Timeout | undefined;

  constructor(pubsub: PubSub, classId: string, onChange: () => void) {
    this.#pubsub = pubsub;
    this.#topic = `attendance/${classId}`;
    this.#onChange = onChange;
    this.#unsubscribe = pubsub.subscribe<Roll>(this.#topic, (roll) => this.#hear(roll));
    if (pubsub.isShared) this.#clock = setInterval(() => this.#tell(), CLASSROOM.rollCallMs);
    this.#tell({ asks: true });
  }

  onlineSince(studentId: string): number | undefined {
    if (this.#elsewhere.size === 0) return this.#here.get(studentId)?.since;
    const elsewhere = [...this.#elsewhere.values()].map(({ online }) => online.get(studentId));
    const times = [this.#here.get(studentId)?.since, ...elsewhere].filter((since) => since !== undefined);
    return times.length > 0 ? Math.min(...times) : undefined;
  }

  /** Waits, if it has only just asked, for the other servers to answer. */
  async present(): Promise<Set<string>> {
    const wait = this.#askedAt + 3 * CLASSROOM.coalesceMs - performance.now();
    if (this.#pubsub.isShared && wait > 0) await sleep(wait);
    return new Set(
      [this.#here, ...[...this.#elsewhere.values()].map(({ online }) => online)].flatMap((list) => [...list.keys()]),
    );
  }

  countPages(studentId: string, more: number): void {
    const { since, pages } = this.#here.get(studentId) ?? { since: Date.now(), pages: 0 };
    if (pages + more > 0) this.#here.set(studentId, { since, pages: pages + more });
    else this.#here.delete(studentId);
    this.#tellSoon();
    this.#onChange();
  }

  /** Call it once every page has left. */
  close(): void {
    this.#tell();
    this.#unsubscribe();
    clearInterval(this.#clock);
    for (const { expiry } of this.#elsewhere.values()) clearTimeout(expiry);
  }

  #tellSoon(): void {
    if (this.#pubsub.isShared) this.#soon ??= setTimeout(() => this.#tell(), CLASSROOM.coalesceMs);
  }

  #tell({ asks = false } = {}): void {
    clearTimeout(this.#soon);
    this.#soon = undefined;
    const online = [...this.#here].map(([studentId, { since }]): [string, number] => [studentId, since]);
    this.#pubsub.publish(this.#topic, { from: this.#id, online, asks } satisfies Roll);
  }

  #hear({ from, online, asks }: Roll): void {
    if (from === this.#id) return;
    if (asks) this.#tellSoon();
    const before = this.#elsewhere.get(from);
    clearTimeout(before?.expiry);
    this.#elsewhere.delete(from);
    if (online.length > 0) {
      const expiry = setTimeout(() => this.#hear({ from, online: [], asks: false }), 3 * CLASSROOM.rollCallMs);
      this.#elsewhere.set(from, { online: new Map(online), expiry });
    }
    if (String([...(before?.online ?? [])]) !== String(online)) this.#onChange();
  }
}
