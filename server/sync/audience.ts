// The people in a room: this process's connections, and the presence of everyone, wherever they are connected.
import type { Sender } from "@stackroom/document";
import { authorName } from "./author.ts";
import { Broadcaster, type PartOf } from "./broadcaster.ts";
import { Connection } from "./connection.ts";
import { asVetted, Presence, renewal } from "./presence.ts";
import { presenceMessage, type PresenceEntry } from "./protocol.ts";
import { stamp } from "./verified-user.ts";

/** Someone in another process is known as "process/client id". */
type Member = Connection | string;
type Tell = (type: "presence" | "renew", entry: PresenceEntry) => void;

export class Audience {
  readonly connections = new Set<Connection>();
  readonly #broadcaster = new Broadcaster(this.connections);
  readonly #presence = new Presence<Member>();
  /** Each connection's latest announcement, which holds a guest's name. */
  readonly #announced = new WeakMap<Connection, PresenceEntry>();
  readonly #senders = new WeakMap<Connection, Sender>();
  readonly #tellOthers: Tell;

  constructor(tellOtherProcesses: Tell) {
    this.#tellOthers = tellOtherProcesses;
  }

  get ownPeople(): PresenceEntry[] {
    return [...this.connections].flatMap((connection) => this.#presence.entryOf(connection) ?? []);
  }

  broadcast(message: Uint8Array, except?: unknown, partOf?: PartOf): void {
    this.#broadcaster.sendNow(message, except, partOf);
  }

  /** Tells a connection who is here. */
  introduce(connection: Connection): void {
    const message = presenceMessage(this.#presence.everyone);
    connection.charge(message.length);
    connection.send(message);
  }

  senderOf(connection: Connection): Sender {
    const [verified, announced] = [connection.verified?.name, this.#announced.get(connection)];
    const name = authorName(verified ? { name: verified } : connection.user, announced);
    const [client, known] = [announced?.clientId ?? null, this.#senders.get(connection)];
    if (known?.name === name && known.client === client) return known;
    const sender = { name, client };
    this.#senders.set(connection, sender);
    return sender;
  }

  leave(connection: Connection): void {
    this.connections.delete(connection);
    const farewell = this.#presence.leave(connection);
    if (farewell) this.#announce(farewell, connection);
  }

  hear(from: Connection, entries: PresenceEntry[]): void {
    for (const entry of entries) {
      const { announce, reply } = this.#presence.hear(from, entry, (state) => stamp(state, from.verified));
      if (announce) this.#announced.set(from, announce);
      if (announce) this.#announce(announce, from);
      if (reply) from.send(presenceMessage([reply]));
    }
  }

  /** Has a connection announce itself again, to be stamped afresh. */
  restamp(connection: Connection): void {
    const entry = this.#presence.entryOf(connection);
    if (entry) connection.send(presenceMessage([renewal(entry)]));
  }

  hearElsewhere(process: string, entries: PresenceEntry[]): void {
    for (const entry of entries) {
      const member = `${process}/${entry.clientId}`;
      const isFarewell = asVetted(entry.state) === null;
      // A farewell keeps the clock of the last announcement, so `hear` would take it for a repeat.
      const { announce, reply } = isFarewell
        ? { announce: this.#presence.leave(member, entry.clock), reply: undefined }
        : this.#presence.hear(member, entry, asVetted);
      if (announce) this.#broadcaster.sendSoon(presenceMessage([announce]));
      if (reply) this.#tellOthers("renew", reply);
    }
  }

  /** Takes these as all of a process's people. */
  roll(process: string, entries: PresenceEntry[]): void {
    const present = new Set(entries.map(({ clientId }) => `${process}/${clientId}`));
    const farewells = this.#presence.members
      .filter((member) => typeof member === "string" && member.startsWith(`${process}/`) && !present.has(member))
      .flatMap((member) => this.#presence.leave(member) ?? []);
    if (farewells.length > 0) this.#broadcaster.sendSoon(presenceMessage(farewells));
    this.hearElsewhere(process, entries);
  }

  renew(entries: PresenceEntry[]): void {
    for (const { clientId } of entries) {
      const owner = this.#presence.ownerOf(clientId);
      if (owner instanceof Connection) this.restamp(owner);
    }
  }

  #announce(entry: PresenceEntry, from: Connection): void {
    this.#broadcaster.sendSoon(presenceMessage([entry]), from);
    this.#tellOthers("presence", entry);
  }
}
