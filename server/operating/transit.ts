// One API request's large parts. To parse 16 MB of JSON, or to write 64 MB, would hold up everyone's typing for seconds,
// so tRPC sees a marker in their place, and the bytes go straight between the socket and a worker.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { LimitError } from "@stackroom/automata";
import { BusyError, type Courier } from "../compute/pool.ts";
import type { Parcel } from "../compute/protocol.ts";
import { LIMITS, megabytes } from "../limits.ts";
import type { Allowance } from "./allowance.ts";
import { ValueCounter } from "./value-counter.ts";

const tooLarge = (amount: string, limit: number): LimitError =>
  new LimitError(`The request is past the limit of ${amount}. Split it into several calls.`, limit);

export class Transit implements Courier {
  request: Parcel | undefined;
  readonly #req: IncomingMessage;
  readonly #res: ServerResponse;
  readonly #take: (bytes: number) => boolean;
  #heldBytes = 0;

  constructor(req: IncomingMessage, res: ServerResponse, allowance: Allowance, address: string) {
    this.#req = req;
    this.#res = res;
    this.#take = (bytes) => !res.closed && allowance.take(address, bytes);
    res.once("close", () => allowance.giveBack(address, this.#heldBytes));
  }

  /** The text for tRPC to parse. `isForWorker`: the procedure hands its input on without looking at it. */
  async receive(isForWorker: boolean): Promise<string> {
    const body = await this.#read(isForWorker ? undefined : new ValueCounter());
    if (!isForWorker || body.length <= LIMITS.inlineBytes) return body.toString();
    this.request = { marker: randomUUID(), bytes: body };
    return JSON.stringify(this.request.marker);
  }

  deliver(json: Buffer): unknown {
    if (json.length <= LIMITS.inlineBytes) return JSON.parse(json.toString());
    this.#hold(json.length);
    const marker = randomUUID();
    const [res, quoted] = [this.#res, JSON.stringify(marker)];
    const write: (chunk: Uint8Array) => boolean = res.write.bind(res);
    // tRPC writes each answer in one piece, so a marker is never cut in two.
    res.write = (chunk: Uint8Array): boolean => {
      const at = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).indexOf(quoted);
      if (at < 0) return write(chunk);
      write(chunk.subarray(0, at));
      write(json);
      return write(chunk.subarray(at + quoted.length));
    };
    return marker;
  }

  #hold(bytes: number): void {
    if (!this.#take(bytes)) throw new BusyError("The server holds too many large requests. Try again in a moment.");
    this.#heldBytes += bytes;
  }

  /** After a refusal the rest is read and dropped, since many clients listen only once they have sent everything. */
  #read(values: ValueCounter | undefined): Promise<Buffer> {
    const { requestBytes, requestValues, inlineBytes } = LIMITS;
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer): void => {
      size += chunk.length;
      if (Math.max(size, Number(this.#req.headers["content-length"] ?? 0)) > requestBytes) {
        throw tooLarge(megabytes(requestBytes), requestBytes);
      }
      values?.add(chunk);
      if (values && values.count > requestValues) {
        throw tooLarge(`${requestValues.toLocaleString("en-US")} values`, requestValues);
      }
      if (size > inlineBytes) this.#hold(chunk.length);
      chunks.push(chunk);
    };
    return new Promise((resolve, reject) => {
      const onData = (chunk: Buffer): void => {
        try {
          keep(chunk);
        } catch (error) {
          this.#req.off("data", onData).resume();
          chunks.length = 0;
          reject(error);
        }
      };
      this.#req.on("data", onData).on("error", reject);
      this.#req.on("end", () => resolve(Buffer.concat(chunks.splice(0))));
    });
  }
}
