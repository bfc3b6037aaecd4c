// Who is in a room. y-protocols lets anyone write anyone's awareness, and stock clients echo all that they hear, so
// the server keeps this table instead: a connection speaks for one client id, and an entry under any other id is
// dropped after one look-up, undecoded.
import { LIMITS } from "../limits.ts";
import type { PresenceEntry } from "./protocol.ts";

const GONE = new TextEncoder().encode("null");
// Browsers decode this strictly, so what a lax decoder let through would throw in theirs.
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function readState(state: Uint8Array): object | null {
  if (state.length > LIMITS.presenceBytes) throw new RangeError("The awareness state is too large.");
  const value: unknown = JSON.parse(utf8.decode(state));
  if (typeof value !== "object") throw new TypeError("An awareness state is an object or null.");
  return value;
}

export class Presence<Member> {
  readonly #entries = new Map<Member, PresenceEntry>();
  readonly #owners = new Map<number, Member>();
  /** The last clock of each client that left, oldest first. */
  readonly #departed = new Map<number, number>();

  get everyone(): PresenceEntry[] {
    return [...this.#entries.values()];
  }

  /**
   * Takes an entry from a member, and says what to tell the others and what to tell the member. Throws if the entry
   * is the member's own and its state cannot be read.
   */
  hear(member: Member, entry: PresenceEntry): { announce?: PresenceEntry; reply?: PresenceEntry } {
    const { clientId, clock } = entry;
    const own = this.#entries.get(member);
    if (own ? own.clientId !== clientId || clock <= own.clock : this.#owners.has(clientId)) return {};
    if (readState(entry.state) === null) return own ? { announce: this.leave(member, clock) } : {};

    // Either a late echo of someone who left, or that client back with its old clock, which the others would
    // ignore. A client that is told it is gone announces itself with a newer one; an echoer learns nothing new.
    const lastClock = this.#departed.get(clientId);
    if (lastClock !== undefined && clock <= lastClock)
      return { reply: { clientId, clock: lastClock + 1, state: GONE } };

    const announce = { clientId, clock, state: new Uint8Array(entry.state) };
    this.#departed.delete(clientId);
    this.#entries.set(member, announce);
    this.#owners.set(clientId, member);
    return { announce };
  }

  /** Forgets a member, and returns the entry that tells the others so, if they knew of it. */
  leave(member: Member, atClock?: number): PresenceEntry | undefined {
    const own = this.#entries.get(member);
    if (!own) return;
    const clock = atClock ?? own.clock;
    this.#entries.delete(member);
    this.#owners.delete(own.clientId);
    this.#departed.set(own.clientId, clock);
    if (this.#departed.size > LIMITS.departuresRemembered) this.#departed.delete(this.#departed.keys().next().value!);
    return { clientId: own.clientId, clock, state: GONE };
  }
}
