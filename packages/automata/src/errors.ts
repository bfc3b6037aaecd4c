/** The input is wrong. The message says where and why. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The input, the work or the result is past a limit. The message names the limit and what to do instead. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  readonly limit: number;

  constructor(message: string, limit: number) {
    super(message);
    this.limit = limit;
  }
}
