// The channels that a process listens to in Redis, and whether each subscription has taken effect.
import type { Redis } from "ioredis";

type Events = {
  /** A subscription is no longer pending. */
  settled(): void;
  /** One has taken effect later than its listeners were let go on. */
  missed(): void;
  failed(error: unknown): void;
};

type Pending = { settled: Promise<void>; settle(): void; isOverdue: boolean };

export class Channels {
  /** False from a subscription that Redis refused until all are renewed. */
  isWhole = true;
  readonly #redis: Redis;
  readonly #common: string;
  readonly #events: Events;
  readonly #wanted = new Set<string>();
  readonly #pending = new Map<string, Pending>();

  constructor(subscriber: Redis, common: string, events: Events) {
    this.#redis = subscriber.on("close", () => this.giveUp());
    this.#common = common;
    this.#events = events;
  }

  /** Resolves when Redis has confirmed the subscription, or has been given up on. */
  pending(channel: string): Promise<void> | undefined {
    return this.#pending.get(channel)?.settled;
  }

  add(channel: string): void {
    if (this.#wanted.has(channel)) return;
    this.#wanted.add(channel);
    if (this.#redis.status !== "ready") return;
    let settle!: () => void;
    const settled = new Promise<void>((resolve) => (settle = resolve));
    const pending = { settled, settle, isOverdue: false };
    this.#pending.set(channel, pending);
    void this.#subscribe([channel]).then(() => {
      if (this.#pending.get(channel) === pending) this.#settle(channel);
      else if (pending.isOverdue) this.#events.missed();
    });
  }

  delete(channel: string): void {
    if (!this.#wanted.delete(channel)) return;
    this.#settle(channel);
    if (this.#redis.status === "ready") this.#redis.unsubscribe(channel).catch(this.#events.failed);
  }

  /** Subscribes to all of them, as a new connection needs. */
  async renew(): Promise<void> {
    const wanted = [...this.#wanted];
    this.isWhole = true;
    // Apart, since an access rule may allow the common channel alone.
    await Promise.all([this.#subscribe([this.#common]), wanted.length > 0 && this.#subscribe(wanted)]);
    if (wanted.length > 0) this.#events.missed();
  }

  /** Call it once a beat. Nobody waits for a subscription beyond the second. */
  tick(): void {
    for (const [channel, pending] of this.#pending) {
      if (pending.isOverdue) this.#settle(channel);
      pending.isOverdue = true;
    }
  }

  giveUp(): void {
    for (const channel of this.#pending.keys()) this.#settle(channel);
  }

  #settle(channel: string): void {
    this.#pending.get(channel)?.settle();
    if (this.#pending.delete(channel)) this.#events.settled();
  }

  async #subscribe(channels: string[]): Promise<void> {
    try {
      await this.#redis.subscribe(...channels);
    } catch (error) {
      this.isWhole = false;
      this.#events.failed(error);
    }
  }
}
