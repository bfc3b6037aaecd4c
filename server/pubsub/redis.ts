// Pub/sub between processes. A room or a class has a channel of its own, and all else goes through a common one.
// Redis keeps nothing, and neither do we: a packet that cannot be sent is dropped. Each process numbers its packets on the
// common channel, sends at least one a beat, and skips a number when it may have lost a packet on any channel. So its
// loss shows as a skipped number or as silence. A listener loses packets only with its connection, which it knows of.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { Redis } from "ioredis";
import { LIMITS, TIMING, type Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { Channels } from "./channels.ts";
import { hasOwnChannel, LocalPubSub, type PubSub } from "./pubsub.ts";

type Packet = [sender: string, number: number, ...messages: [topic: string, message: unknown][]];

/** Silence is counted in beats and not by the clock, so that a process that was itself held up blames nobody. */
const PATIENCE = 5;
/** In every packet on the common channel. A server of 0.3.0 or earlier does not say it, and hears no other channel. */
const HEARS_CHANNELS = "pubsub/channels";

export class RedisPubSub implements PubSub {
  readonly isShared = true;
  readonly #id = randomUUID();
  readonly #channel: string;
  readonly #log: Log;
  readonly #publisher: Redis;
  readonly #subscriber: Redis;
  readonly #channels: Channels;
  readonly #clock: NodeJS.Timeout;
  readonly #local = new LocalPubSub();
  readonly #gapListeners = new Set<() => void>();
  /** The latest packet of each process. This one is among them while its own packets come back. */
  readonly #heard = new Map<string, { number: number; beat: number; isOld: boolean }>();
  /** By channel. */
  readonly #outbox = new Map<string, string[]>();
  #sending: NodeJS.Immediate | undefined;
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
    this.#publisher = connect()
      .on("ready", () => this.#greet())
      .on("close", () => this.#number++);
    this.#subscriber = connect()
      .on("ready", () => this.#listen())
      .on("close", () => this.#heard.delete(this.#id))
      .on("message", (from, text) => this.#receive(from, text));
    this.#channels = new Channels(this.#subscriber, channel, {
      settled: () => this.#sendSoon(),
      missed: () => this.reportGap(),
      failed: (error) => this.#warn(error),
    });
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
    const isApart = hasOwnChannel(topic) && ![...this.#heard.values()].some(({ isOld }) => isOld);
    const channel = isApart ? this.#channelOf(topic) : this.#channel;
    if (!this.#outbox.has(channel)) this.#outbox.set(channel, []);
    this.#outbox.get(channel)!.push(JSON.stringify([topic, message]));
    this.#sendSoon();
    this.#local.publish(topic, message);
  }

  subscribe<Message>(topic: string, listener: (message: Message) => void): () => void {
    const unsubscribe = this.#local.subscribe(topic, listener);
    if (!hasOwnChannel(topic)) return unsubscribe;
    this.#channels.add(this.#channelOf(topic));
    return () => {
      unsubscribe();
      if (!this.#local.has(topic)) this.#channels.delete(this.#channelOf(topic));
    };
  }

  async subscribed(topic: string): Promise<void> {
    await this.#channels.pending(this.#channelOf(topic));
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
    this.#channels.giveUp();
    this.#send();
    this.#publisher.disconnect();
    this.#subscriber.disconnect();
  }

  #channelOf(topic: string): string {
    return `${this.#channel}:${topic}`;
  }

  #listen(): void {
    void this.#channels.renew().then(() => this.#greet());
  }

  /** Sends a packet on the common channel, even an empty one. */
  #greet(): void {
    if (!this.#outbox.has(this.#channel)) this.#outbox.set(this.#channel, []);
    this.#send();
  }

  #sendSoon(): void {
    this.#sending ??= setImmediate(() => this.#send());
  }

  #send(): void {
    clearImmediate(this.#sending);
    this.#sending = undefined;
    for (const [channel, messages] of this.#outbox) {
      // Its answer must not come before this process listens for it.
      if (this.#channels.pending(channel)) continue;
      this.#outbox.delete(channel);
      const head = channel === this.#channel ? [++this.#number, `["${HEARS_CHANNELS}",null]`] : [0];
      this.#sendPacket(channel, `[${[`"${this.#id}"`, ...head, ...messages].join()}]`);
    }
  }

  #sendPacket(channel: string, packet: string): void {
    if (this.#publisher.status !== "ready" || this.#unsentBytes >= LIMITS.unpublishedBytes) return void this.#number++;
    this.#unsentBytes += packet.length;
    void this.#publisher
      .publish(channel, packet)
      .catch((error) => (this.#number++, this.#warn(error)))
      .finally(() => (this.#unsentBytes -= packet.length));
  }

  #receive(channel: string, text: string): void {
    const isCommon = channel === this.#channel;
    if (!isCommon && text.startsWith(this.#id, '["'.length)) return;
    this.#guarded(() => {
      const [sender, number, ...messages] = JSON.parse(text) as Packet;
      if (isCommon) this.#count(sender, number, messages[0]?.[0] !== HEARS_CHANNELS);
      if (sender !== this.#id) {
        for (const [topic, message] of messages) this.#guarded(() => this.#local.publish(topic, message));
      } else if (this.#hasWarned) {
        this.#hasWarned = false;
        this.#log.info("Redis is back");
      }
    });
  }

  #count(sender: string, number: number, isOld: boolean): void {
    const last = this.#heard.get(sender);
    if (number !== (last?.number ?? 0) + 1) this.reportGap();
    // It has missed what went through other channels until now.
    if (isOld && !last) this.#number++;
    this.#heard.set(sender, { number, beat: this.#beat, isOld });
  }

  #tick(): void {
    this.#beat++;
    this.#channels.tick();
    this.#greet();
    for (const [sender, { beat }] of this.#heard) {
      if (this.#beat - beat <= PATIENCE) continue;
      // It may have died between a commit and its publication.
      this.#heard.delete(sender);
      this.reportGap();
    }
    if (!(this.isConnected && this.#channels.isWhole) && this.#beat % PATIENCE === 0) {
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
