// A light client: a socket that speaks the protocol and keeps no document. Like our page, and unlike a stock
// y-websocket client, it never sends back the presence that it hears, whichever server it talks to.
import { setTimeout as sleep } from "node:timers/promises";
import { createDecoder, readVarUint, readVarUint8Array } from "lib0/decoding";
import { encode, writeVarString } from "lib0/encoding";
import { WebSocket } from "ws";
import { presenceMessage, syncRequest, updateMessage } from "../../../server/sync/protocol.ts";

/** Hocuspocus wants the document's `name` before each message. */
export type Seat = { url: string; headers?: Record<string, string>; name?: string };

const [SYNC, SAVED] = [0, 100];
const [STEP_2, UPDATE] = [1, 2];
const HOCUSPOCUS_EMPTY_TOKEN = Uint8Array.of(2, 0, 0);
const PATIENCE_MS = 60_000;

/** A server could not keep up, or refused. */
export class Overload extends Error {}

export async function until(what: string, isDone: () => boolean): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!isDone()) {
    if (performance.now() > deadline) throw new Overload(`waited ${PATIENCE_MS / 1000} s for ${what}`);
    await sleep(10);
  }
}

let clients = 0;

export class Client {
  /** As long as Yjs's random ones. */
  readonly id = 2 ** 31 + clients++;
  sent = 0;
  saved = 0;
  onUpdate: (update: Uint8Array) => void = () => {};
  readonly #socket: WebSocket;
  readonly #prefix: Uint8Array;
  #content: Uint8Array | undefined;
  #failure: string | undefined;
  #clock = 0;
  #cursor: object | null = null;

  constructor({ url, headers, name }: Seat) {
    this.#prefix = encode((encoder) => name && writeVarString(encoder, name));
    this.#socket = new WebSocket(url, { headers, perMessageDeflate: false })
      .on("open", () => name && this.#send(HOCUSPOCUS_EMPTY_TOKEN))
      .on("message", (bytes: Buffer) => this.#hear(bytes))
      .on("error", (error) => (this.#failure ??= error.message))
      .on("close", (code, reason) => (this.#failure ??= `close ${code} ${reason}`));
  }

  /** The server's whole document. */
  async read(): Promise<Uint8Array> {
    await this.until("a socket", () => this.#socket.readyState === WebSocket.OPEN);
    this.#content = undefined;
    this.#send(syncRequest(Uint8Array.of(0)));
    await this.until("a document", () => this.#content !== undefined);
    return this.#content!;
  }

  async until(what: string, isDone: () => boolean): Promise<void> {
    await until(what, () => this.#failure !== undefined || isDone());
    if (this.#failure) throw new Overload(`a client was dropped (${this.#failure.trim()})`);
  }

  edit(update: Uint8Array): void {
    this.sent++;
    this.#send(updateMessage(update));
  }

  announce(cursor = this.#cursor): void {
    this.#cursor = cursor;
    const state = JSON.stringify({ user: { name: `Student ${this.id % 1000}`, color: "#2563eb" }, cursor });
    this.#send(presenceMessage([{ clientId: this.id, clock: ++this.#clock, state: Buffer.from(state) }]));
  }

  close(): void {
    this.#socket.terminate();
  }

  #send(message: Uint8Array): void {
    this.#socket.send(Buffer.concat([this.#prefix, message]));
  }

  #hear(bytes: Buffer): void {
    const decoder = createDecoder(bytes);
    decoder.pos = this.#prefix.length;
    const type = readVarUint(decoder);
    if (type === SAVED) this.saved = readVarUint(decoder);
    if (type !== SYNC) return;
    const step = readVarUint(decoder);
    if (step === STEP_2) this.#content = readVarUint8Array(decoder);
    if (step === UPDATE) this.onUpdate(readVarUint8Array(decoder));
  }
}
