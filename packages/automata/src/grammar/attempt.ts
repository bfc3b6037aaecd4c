import { LimitError } from "../errors.ts";

/** The result, or `null` if it is past a limit. */
export function unlessPastLimit<Result>(compute: () => Result): Result | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
