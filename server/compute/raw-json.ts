/**
 * The JSON of a `Value`, which the main thread passes between a socket and a worker unread. To parse 16 MB of it, or to
 * write 64 MB, would hold up everyone's typing for seconds.
 */
export class RawJson<Value = unknown> {
  declare readonly valueType?: Value;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Serialised like any other object, it would arrive as a list of numbers. */
  toJSON(): never {
    throw new TypeError("Raw JSON must be sent as it is. A procedure that returns it says so with `meta.rawResult`.");
  }
}
