// A room's line to the same room in other processes.
//
// An edit is published only once it is committed. So whatever a room has from elsewhere is in the database already:
// an edit that builds on it or repeats it can be acknowledged without a word with the process that took it, and a
// message that is lost can always be read from the log instead. Presence is published at once, and never stored.
import type { PubSub } from "../pubsub/pubsub.ts";
import type { Audience } from "./audience.ts";
import type { Peers } from "./peers.ts";
import type { PresenceEntry } from "./protocol.ts";

type WireEntry = [clientId: number, clock: number, state: string];
/** A hello and its welcome list all of a process's people. A renew asks for a newer clock from one who seemed gone. */
type Body =
  | { type: "updates"; updates: string[] }
  | { type: "presence" | "renew" | "hello" | "welcome"; entries: WireEntry[] }
  | { type: "goodbye" };
type Message = Body & { from: string };

const topicOf = (workspaceId: string): string => `sync/rooms/${workspaceId}`;
const toText = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
const toBytes = (text: string): Uint8Array => new Uint8Array(Buffer.from(text, "base64"));
const toWire = ({ clientId, clock, state }: PresenceEntry): WireEntry => [clientId, clock, toText(state)];
const fromWire = ([clientId, clock, state]: WireEntry): PresenceEntry => ({ clientId, clock, state: toBytes(state) });

export function publishCommitted(pubsub: PubSub, peers: Peers, workspaceId: string, updates: Uint8Array[]): void {
  if (!pubsub.isShared || updates.length === 0) return;
  const message: Message = { from: peers.self, type: "updates", updates: updates.map(toText) };
  pubsub.publish(topicOf(workspaceId), message);
}

export class Relay {
  readonly #id: string;
  readonly #pubsub: PubSub;
  readonly #peers: Peers;
  readonly #audience: Audience;
  readonly #onUpdates: (updates: Uint8Array[]) => void;
  /** The processes that have this room open. With none, a cursor costs no message. */
  readonly #company = new Set<string>();
  readonly #unsubscribe: () => void;
  readonly #committed: Uint8Array[] = [];

  constructor(
    id: string,
    pubsub: PubSub,
    peers: Peers,
    audience: Audience,
    onUpdates: (updates: Uint8Array[]) => void,
  ) {
    this.#id = id;
    this.#pubsub = pubsub;
    this.#peers = peers;
    this.#audience = audience;
    this.#onUpdates = onUpdates;
    this.#unsubscribe = pubsub.subscribe<Message>(topicOf(id), (message) => this.#hear(message));
    this.greet();
  }

  /** Resolves when no other process's commit can pass unheard. */
  subscribed(): Promise<void> {
    return this.#pubsub.subscribed(topicOf(this.#id));
  }

  /** Says who is here, and asks the others the same. */
  greet(): void {
    this.#publish({ type: "hello", entries: this.#audience.ownPeople.map(toWire) });
  }

  /** The updates of one commit go as one message. */
  committed(updates: Uint8Array[]): void {
    const isFirst = this.#committed.length === 0;
    this.#committed.push(...updates);
    if (isFirst) queueMicrotask(() => publishCommitted(this.#pubsub, this.#peers, this.#id, this.#committed.splice(0)));
  }

  tell(type: "presence" | "renew", entry: PresenceEntry): void {
    if (this.#company.size > 0) this.#publish({ type, entries: [toWire(entry)] });
  }

  forget(process: string): void {
    if (this.#company.delete(process)) this.#audience.roll(process, []);
  }

  close(): void {
    this.#unsubscribe();
    this.#publish({ type: "goodbye" });
    this.#company.clear();
  }

  #publish(body: Body): void {
    this.#pubsub.publish(topicOf(this.#id), { ...body, from: this.#peers.self } satisfies Message);
  }

  #hear(message: Message): void {
    const { from } = message;
    if (from === this.#peers.self) return;
    this.#peers.notice(from);
    if (message.type === "updates") return this.#onUpdates(message.updates.map(toBytes));
    if (message.type === "goodbye") return this.forget(from);
    this.#company.add(from);
    const entries = message.entries.map(fromWire);
    if (message.type === "presence") return this.#audience.hearElsewhere(from, entries);
    if (message.type === "renew") return this.#audience.renew(entries);
    this.#audience.roll(from, entries);
    if (message.type === "hello") this.#publish({ type: "welcome", entries: this.#audience.ownPeople.map(toWire) });
  }
}
