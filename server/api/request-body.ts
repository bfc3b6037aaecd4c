import type { IncomingMessage } from "node:http";
import { LimitError } from "@stackroom/automata";
import { LIMITS, megabytes } from "../limits.ts";

/** Counts bytes against the sender's quota until the response is over, or throws a `BusyError`. */
export type Reserve = (bytes: number) => void;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = Buffer.from('"\\,[{');

/** Counts about how many values a JSON text holds, piece by piece as it arrives, without building them. */
class ValueCounter {
  count = 0;
  #isInString = false;
  #isEscaped = false;

  add(bytes: Uint8Array): void {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (this.#isEscaped) this.#isEscaped = false;
      else if (byte === QUOTE) this.#isInString = !this.#isInString;
      else if (this.#isInString) this.#isEscaped = byte === BACKSLASH;
      else if (byte === COMMA || byte === BRACKET || byte === BRACE) this.count++;
    }
  }
}

const tooLarge = (amount: string, limit: number): LimitError =>
  new LimitError(`The request is past the limit of ${amount}. Split it into several calls.`, limit);

/**
 * Reads a body within the limits. That on values holds only if `isParsedHere`, on the main thread. After a refusal the
 * rest is read and dropped, since many clients listen only once they have sent everything.
 */
export function readBody(req: IncomingMessage, reserve: Reserve, isParsedHere: boolean): Promise<Buffer> {
  const { requestBytes, requestValues, inlineBytes } = LIMITS;
  const values = isParsedHere ? new ValueCounter() : undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  const keep = (chunk: Buffer): void => {
    size += chunk.length;
    if (Math.max(size, Number(req.headers["content-length"] ?? 0)) > requestBytes) {
      throw tooLarge(megabytes(requestBytes), requestBytes);
    }
    values?.add(chunk);
    if (values && values.count > requestValues) {
      throw tooLarge(`${requestValues.toLocaleString("en-US")} values`, requestValues);
    }
    if (size > inlineBytes) reserve(chunk.length);
    chunks.push(chunk);
  };
  return new Promise((resolve, reject) => {
    const onData = (chunk: Buffer): void => {
      try {
        keep(chunk);
      } catch (error) {
        req.off("data", onData).resume();
        chunks.length = 0;
        reject(error);
      }
    };
    req.on("data", onData).on("error", reject);
    req.on("end", () => resolve(Buffer.concat(chunks.splice(0))));
  });
}

/** Windows editors put a byte order mark before the JSON in a file. */
export const textOf = (body: Buffer): string => body.toString().replace(/^\uFEFF/, "");
