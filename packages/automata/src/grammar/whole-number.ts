import { InputError } from "../errors.ts";

/** `what` is a sentence's subject ("The number of words"). */
export function requireWholeNumber(value: number, what: string): void {
  if (!Number.isSafeInteger(value) || value < 0)
    throw new InputError(`${what} must be a whole number from 0 up, not ${value}.`);
}
