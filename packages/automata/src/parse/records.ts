import { LimitError } from "../errors.ts";

const MEGABYTE = 2 ** 20;
/** For each of the parser's tables. */
const MAX_BYTES = 128 * MEGABYTE;

/** A growing list of records, each a few integers wide. A record's address is the index of its first field. */
export class Records {
  /** `add` may replace this array, so read it afresh after adding. */
  fields = new Int32Array(1024);
  /** The address that the next record gets. Set it to 0 to empty the list and keep its memory. */
  end = 0;
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
  }

  /** The address of a new record, all of whose fields the caller must set. */
  add(): number {
    const address = this.end;
    this.end += this.#width;
    if (this.end > this.fields.length) this.#grow();
    return address;
  }

  #grow(): void {
    if (this.fields.byteLength >= MAX_BYTES) {
      throw new LimitError(
        `Parsing this word takes a table larger than the limit of ${MAX_BYTES / MEGABYTE} MB. Try a shorter word or a smaller grammar.`,
        MAX_BYTES,
      );
    }
    const larger = new Int32Array(this.fields.length * 2);
    larger.set(this.fields);
    this.fields = larger;
  }
}
