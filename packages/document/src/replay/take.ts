// A take is what one server saw of a document for a while: its state, and then each update, with its time and sender.
// It needs no other take, and any beginning of it can be read, so a lost end loses only the end.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";

/** Takes are stored. A change of layout needs a new number, and a way to read the old ones. */
const LAYOUT = 1;

/** A connection. `client` is the Yjs client that it announced as its own. */
export type Sender = { name: string | null; client: number | null };

/** `sender` is null for the server's edits and another server's. `isCatchUp`: all that a page had on connecting. */
export type Edit = { at: number; sender: Sender | null; isCatchUp: boolean; update: Uint8Array };
export type Take = { startedAt: number; state: Uint8Array; edits: Edit[] };

/** Writes a take in parts, which are read joined together. */
export class TakeWriter {
  readonly #senders = new Map<Sender, number>();
  #encoder = encoding.createEncoder();
  #at: number;

  constructor(startedAt: number, state: Uint8Array) {
    this.#at = startedAt;
    encoding.writeVarUint(this.#encoder, LAYOUT);
    encoding.writeVarUint(this.#encoder, startedAt);
    encoding.writeVarUint8Array(this.#encoder, state);
  }

  /** A sender is written once, and known afterwards by its identity. */
  add({ at, sender, isCatchUp, update }: Edit): void {
    const encoder = this.#encoder;
    encoding.writeVarUint(encoder, Math.max(0, at - this.#at));
    this.#at = Math.max(at, this.#at);
    const isNew = sender && !this.#senders.has(sender);
    if (isNew) this.#senders.set(sender, this.#senders.size + 1);
    encoding.writeVarUint(encoder, 2 * (sender ? this.#senders.get(sender)! : 0) + Number(isCatchUp));
    if (isNew) encoding.writeVarString(encoder, JSON.stringify([sender.name, sender.client]));
    encoding.writeVarUint8Array(encoder, update);
  }

  /** What was written since the last part. */
  cut(): Uint8Array {
    const part = encoding.toUint8Array(this.#encoder);
    this.#encoder = encoding.createEncoder();
    return part;
  }
}

/** Null for a take that a later release wrote. */
export function readTake(bytes: Uint8Array): Take | null {
  const decoder = decoding.createDecoder(bytes);
  if (decoding.readVarUint(decoder) !== LAYOUT) return null;
  const [startedAt, state] = [decoding.readVarUint(decoder), decoding.readVarUint8Array(decoder)];
  const senders: (Sender | null)[] = [null];
  const edits: Edit[] = [];
  for (let at = startedAt; decoding.hasContent(decoder);) {
    at += decoding.readVarUint(decoder);
    const from = decoding.readVarUint(decoder);
    if (from >> 1 === senders.length) {
      const [name, client] = JSON.parse(decoding.readVarString(decoder)) as [Sender["name"], Sender["client"]];
      senders.push({ name, client });
    }
    const update = decoding.readVarUint8Array(decoder);
    edits.push({ at, sender: senders[from >> 1] ?? null, isCatchUp: from % 2 === 1, update });
  }
  return { startedAt, state, edits };
}
