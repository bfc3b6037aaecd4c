// The clients of one workspace: who types what, how long each edit takes to reach each of the others, and whether
// everyone ends with the same text.
import assert from "node:assert/strict";
import { readSheets, textOf } from "@stackroom/document";
import * as Y from "yjs";
import { replay } from "../../../server/sync/integrate.ts";
import { Client, type Seat } from "./client.ts";

/** Typed over and over. `\b` is a backspace. */
const KEYS = "S -> aSv\bb | T\nT -> bTs\ba | ε\n";
const JOINING_AT_ONCE = 20;

const sheetOf = (doc: Y.Doc): Y.Text => textOf(doc, readSheets(doc).find(({ kind }) => kind === "grammar")!.id)!;
const textIn = (updates: Uint8Array[]): string => sheetOf(replay(updates)).toString();
const keyOf = ({ buffer, byteOffset, length }: Uint8Array): string =>
  Buffer.from(buffer, byteOffset, length).toString("latin1");

export class Table {
  readonly clients: Client[] = [];
  /** Emptied by whoever measures. */
  readonly delaysMs: number[] = [];
  /** By an update's bytes, which every one of these servers passes on as they came. */
  readonly #edits = new Map<string, { from: Client; at: number; update: Uint8Array }>();
  readonly #heard = new Map<Client, number>();
  #start: Uint8Array = new Uint8Array();

  /** `content` is for a server that starts with an empty document. */
  async seat(seats: Seat[], content?: Uint8Array): Promise<void> {
    for (let first = 0; first < seats.length; first += JOINING_AT_ONCE) {
      await Promise.all(seats.slice(first, first + JOINING_AT_ONCE).map((seat) => this.#join(seat)));
    }
    if (content) this.clients[0]!.edit(content);
    this.#start = await this.clients[0]!.read();
  }

  get start(): Uint8Array {
    return this.#start;
  }

  get edits(): number {
    return this.#edits.size;
  }

  /** Returns a key press, which sends an edit and then the cursor. Each typist writes lines of their own. */
  typist(client: Client): () => void {
    const doc = replay([this.#start]);
    const text = sheetOf(doc);
    doc.on("update", (update) => {
      this.#edits.set(keyOf(update), { from: client, at: performance.now(), update });
      client.edit(update);
    });
    return () => {
      const key = KEYS[client.sent % KEYS.length]!;
      if (key === "\b") text.delete(text.length - 1, 1);
      else text.insert(text.length, key);
      const place = Y.relativePositionToJSON(Y.createRelativePositionFromTypeIndex(text, text.length, -1));
      client.announce({ anchor: place, head: place });
    };
  }

  /** Resolves when everyone has had everyone else's edits. */
  async delivered(): Promise<void> {
    const edits = [...this.#edits.values()];
    for (const client of this.clients) {
      const expected = edits.filter(({ from }) => from !== client).length;
      await client.until("every edit to arrive", () => this.#heard.get(client) === expected);
    }
  }

  async acknowledged(): Promise<void> {
    for (const client of this.clients) await client.until("every edit's commit", () => client.saved === client.sent);
  }

  /** Throws unless a newcomer reads the text that all the edits make. Returns the bytes that they added. */
  async verify(seat: Seat): Promise<number> {
    const newcomer = new Client(seat);
    const content = await newcomer.read().finally(() => newcomer.close());
    assert.equal(textIn([content]), textIn([this.#start, ...[...this.#edits.values()].map(({ update }) => update)]));
    return content.length - this.#start.length;
  }

  close(): void {
    for (const client of this.clients) client.close();
  }

  async #join(seat: Seat): Promise<void> {
    const client = new Client(seat);
    this.clients.push(client);
    this.#heard.set(client, 0);
    client.onUpdate = (update) => {
      const edit = this.#edits.get(keyOf(update));
      // The peers send an edit back to its author too.
      if (!edit || edit.from === client) return;
      this.#heard.set(client, this.#heard.get(client)! + 1);
      this.delaysMs.push(performance.now() - edit.at);
    };
    await client.read();
    client.announce();
  }
}
