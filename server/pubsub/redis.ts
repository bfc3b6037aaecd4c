// Pub/sub between processes. All of it goes through one channel, so a subscription needs no round trip and holds at once.
// Redis keeps nothing, and neither do we: a packet that cannot be sent is dropped. Each process numbers its packets and
// sends at least one a beat, so a loss shows as a skipped number or as silence, wherever it happened.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { Redis } from "ioredis";
import { LIMITS, TIMING, type Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { LocalPubSub, type PubSub } from "./pubsub.ts";

type Packet = [sender: string, number: number, ...messages: [topic: string, message: unknown][]];

/** Silence is counted in beats and not by the clock, so that a process that was itself held up blames nobody. */
const PATIENCE = 5;

export class RedisPubSub implements PubSub {
  readonly isShared = true;
  readonly #id = randomUUID();
  readonly #channel: string;
  readonly #log: Log;
  readonly #publisher: Redis;
  readonly #subscriber: Redis;
  readonly #clock: NodeJS.Timeout;
  readonly #local = new LocalPubSub();
  readonly #gapListeners = new Set<() => void>();
  /** The latest packet of each process. This one is among them while its own packets come back. */
  readonly #heard = new Map<string, { number: number; beat: number }>();
  #outbox: string[] = [];
  #number = 0;
  #beat = 0;
  #unsentBytes = 0;
  #hasGap = false;
  #hasWarned = false;

  constructor(url: string, channel: string, log: Log, timing: Timing = TIMING) {
    this.#channel = channel;
    this.#log = log;
    const connect = (): Redis =>
      new Redis(url, {
        enableOfflineQueue: false,
        autoResendUnfulfilledCommands: false,
        autoResubscribe: false,
        maxRetriesPerRequest: 0,
        socketTimeout: 2 * PATIENCE * timing.pubsubBeatMs,
        retryStrategy: (tries) => Math.min(tries * timing.firstRetryMs, timing.pubsubBeatMs),
      }).on("error", (error) => this.#warn(error));
    this.#publisher = connect().on("ready", () => this.#send());
    this.#subscriber = connect()
      .on("ready", () => this.#listen())
      .on("close", () => this.#heard.delete(this.#id))
      .on("message", (_channel, text) => this.#receive(text));
    this.#clock = setInterval(() => this.#tick(), timing.pubsubBeatMs);
  }

  /** Whether this process's own packets come back. */
  get isConnected(): boolean {
    return this.#heard.has(this.#id);
  }

  /** How many processes are heard, this one included. */
  get processes(): number {
    return this.#heard.size;
  }

  /** Resolves when the first try to reach Redis has ended, either way. */
  async tried(): Promise<void> {
    const signal = AbortSignal.timeout(PATIENCE * TIMING.pubsubBeatMs);
    await once(this.#subscriber, "message", { signal }).catch((error) => this.#warn(error));
  }

  publish(topic: string, message: unknown): void {
    if (this.#outbox.push(JSON.stringify([topic, message])) === 1) setImmediate(() => this.#send());
    this.#local.publish(topic, message);
  }

  subscribe<Message>(topic: string, listener: (message: Message) => void): () => void {
    return this.#local.subscribe(topic, listener);
  }

  onGap(listener: () => void): () => void {
    this.#gapListeners.add(listener);
    return () => void this.#gapListeners.delete(listener);
  }

  /** Gaps are told at the next beat, so that many in a row cost one catching up. */
  reportGap(): void {
    this.#hasGap = true;
  }

  close(): void {
    clearInterval(this.#clock);
    this.#send();
    this.#publisher.disconnect();
    this.#subscriber.disconnect();
  }

  #listen(): void {
    this.#subscriber.subscribe(this.#channel).then(
      () => this.#send(),
      (error) => this.#warn(error),
    );
  }

  #send(): void {
    const packet = `[${[`"${this.#id}"`, ++this.#number, ...this.#outbox].join()}]`;
    this.#outbox = [];
    if (this.#publisher.status !== "ready" || this.#unsentBytes >= LIMITS.unpublishedBytes) return;
    this.#unsentBytes += packet.length;
    void this.#publisher
      .publish(this.#channel, packet)
      .catch((error) => this.#warn(error))
      .finally(() => (this.#unsentBytes -= packet.length));
  }

  #receive(text: string): void {
    this.#guarded(() => {
      const [sender, number, ...messages] = JSON.parse(text) as Packet;
      if (number !== (this.#heard.get(sender)?.number ?? 0) + 1) this.reportGap();
      this.#heard.set(sender, { number, beat: this.#beat });
      if (sender !== this.#id) {
        for (const [topic, message] of messages) this.#guarded(() => this.#local.publish(topic, message));
      } else if (this.#hasWarned) {
        this.#hasWarned = false;
        this.#log.info("Redis is back");
      }
    });
  }

  #tick(): void {
    this.#beat++;
    this.#send();
    for (const [sender, { beat }] of this.#heard) {
      if (this.#beat - beat <= PATIENCE) continue;
      // It may have died between a commit and its publication.
      this.#heard.delete(sender);
      this.reportGap();
    }
    if (!this.isConnected && this.#beat % PATIENCE === 0) {
      // Until Redis is back, changes cross by way of the database.
      this.reportGap();
      // A listener sends nothing by itself, so this is what finds out that its connection is dead, or was refused.
      if (this.#subscriber.status === "ready") this.#listen();
    }
    if (!this.#hasGap) return;
    this.#hasGap = false;
    for (const listener of this.#gapListeners) this.#guarded(listener);
  }

  #warn(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    this.#log.warn({ error }, "Redis at REDIS_URL cannot be used. Until it can, other servers' changes arrive late");
  }

  #guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#log.error({ error }, "A message from another server could not be handled");
    }
  }
}
