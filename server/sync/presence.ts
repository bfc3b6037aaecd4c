// Who is in a room. y-protocols lets anyone write anyone's awareness, and stock clients echo all that they hear, so
// the server keeps this table instead: a connection speaks for one client id, and an entry under any other id is
// dropped after one look-up, undecoded.
import { LIMITS } from "../limits.ts";
import type { PresenceEntry } from "./protocol.ts";

const GONE = new TextEncoder().encode("null");

type Vet = (state: Uint8Array) => Uint8Array | null;

/** For a state that another process has vetted. */
export const asVetted: Vet = (state) => (Buffer.compare(state, GONE) === 0 ? null : state);

/** Tells a client that it is gone, which makes it announce itself with a newer clock. */
export const renewal = ({ clientId, clock }: Omit<PresenceEntry, "state">): PresenceEntry => ({
  clientId,
  clock: clock + 1,
  state: GONE,
});

export class Presence<Member> {
  readonly #entries = new Map<Member, PresenceEntry>();
  readonly #owners = new Map<number, Member>();
  /** The last clock of each client that left, oldest first. */
  readonly #departed = new Map<number, number>();

  get everyone(): PresenceEntry[] {
    return [...this.#entries.values()];
  }

  entryOf(member: Member): PresenceEntry | undefined {
    return this.#entries.get(member);
  }

  ownerOf(clientId: number): Member | undefined {
    return this.#owners.get(clientId);
  }

  get members(): Member[] {
    return [...this.#entries.keys()];
  }

  /**
   * Takes an entry from a member, and says what to tell the others and what to tell the member. Throws if the entry
   * is the member's own and `vet`, which gives the state to pass on or null for a farewell, cannot read it.
   */
  hear(member: Member, entry: PresenceEntry, vet: Vet): { announce?: PresenceEntry; reply?: PresenceEntry } {
    const { clientId, clock } = entry;
    const own = this.#entries.get(member);
    if (own ? own.clientId !== clientId || clock <= own.clock : this.#owners.has(clientId)) return {};
    const state = vet(entry.state);
    if (state === null) return own ? { announce: this.leave(member, clock) } : {};

    // Either a late echo of someone who left, or that client back with its old clock, which the others would
    // ignore. A client that is told it is gone announces itself with a newer one; an echoer learns nothing new.
    const lastClock = this.#departed.get(clientId);
    if (lastClock !== undefined && clock <= lastClock) return { reply: renewal({ clientId, clock: lastClock }) };

    const announce = { clientId, clock, state };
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
