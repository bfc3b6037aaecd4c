type NoParams = Record<string, never>;

export type InputDetail =
  | { code: "bad-input"; params: NoParams }
  /** A text is wrong at one place. `reason` says what is wrong without saying where. */
  | { code: "bad-text"; params: { line: number; column: number; reason: string } };

export type LimitDetail =
  | { code: "past-limit"; params: { limit: number } }
  /** A conversion is too large by the recipe that was chosen, and `recipe` may well fit. */
  | { code: "recipe-past-limit"; params: { limit: number; recipe: string } };

/** What an error is, for code to act on. Its message is for people, and may be reworded. */
export type ErrorDetail = InputDetail | LimitDetail | { code: "failed"; params: NoParams };

/** The input is wrong. The message says where and why. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly detail: InputDetail;

  constructor(message?: string, options?: ErrorOptions & { detail?: InputDetail }) {
    super(message, options);
    this.detail = options?.detail ?? { code: "bad-input", params: {} };
  }
}

/** The input, the work or the result is past a limit. The message names the limit and what to do instead. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  readonly limit: number;
  readonly detail: LimitDetail;

  constructor(message: string, limit: number, options?: { detail?: LimitDetail }) {
    super(message);
    this.limit = limit;
    this.detail = options?.detail ?? { code: "past-limit", params: { limit } };
  }
}

/** The code of whatever was thrown. */
export const detailOf = (error: unknown): ErrorDetail =>
  error instanceof InputError || error instanceof LimitError ? error.detail : { code: "failed", params: {} };
