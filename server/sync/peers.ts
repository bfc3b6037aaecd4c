// The other processes that share this database. Each numbers its heartbeats, so that the rest can tell when one has
// died, or has been out of earshot, and may have committed something that it never announced.
import { randomUUID } from "node:crypto";
import type { PubSub } from "../pubsub/pubsub.ts";

const TOPIC = "sync/beats";
const BEATS_MISSED = 3;

type Beat = { from: string; number: number };

export type PeerEvents = {
  /** Messages may have been missed. */
  gap(): void;
  /** A process has stopped, or cannot be heard. */
  gone(process: string): void;
  beat(): void;
};

export class Peers {
  /** This process's name, by which it knows its own messages. */
  readonly self = randomUUID();
  readonly #pubsub: PubSub;
  readonly #events: PeerEvents;
  readonly #others = new Map<string, { number: number; missed: number }>();
  readonly #stops: (() => void)[] = [];
  #number = 0;

  constructor(pubsub: PubSub, beatMs: number, events: PeerEvents) {
    this.#pubsub = pubsub;
    this.#events = events;
    if (!pubsub.isShared) return;
    const timer = setInterval(() => this.#beat(), beatMs).unref();
    const onGap = (): void => {
      // What this process said may be lost too, and a skipped number tells the others so.
      this.#number++;
      this.#announce();
      events.gap();
    };
    const hear = (beat: Beat): void => this.#hear(beat);
    this.#stops.push(() => clearInterval(timer), pubsub.onGap(onGap), pubsub.subscribe(TOPIC, hear));
    this.#announce();
  }

  /** Watches a process that has spoken, even if it dies before its next heartbeat. */
  notice(process: string): void {
    if (!this.#others.has(process)) this.#others.set(process, { number: 0, missed: 0 });
  }

  close(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #announce(): void {
    this.#pubsub.publish(TOPIC, { from: this.self, number: ++this.#number } satisfies Beat);
  }

  #hear({ from, number }: Beat): void {
    if (from === this.self) return;
    const expected = (this.#others.get(from)?.number ?? 0) + 1;
    this.#others.set(from, { number, missed: 0 });
    if (number !== expected) this.#events.gap();
  }

  #beat(): void {
    this.#announce();
    for (const [process, peer] of this.#others) {
      if (++peer.missed <= BEATS_MISSED) continue;
      this.#others.delete(process);
      this.#events.gone(process);
      this.#events.gap();
    }
    this.#events.beat();
  }
}
