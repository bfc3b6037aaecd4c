// Two finite languages are equal if they agree up to the length of their longest word.
import type { Proof } from "./question.ts";

export const byEmptiness: Proof = ({ first, second }) =>
  first[0]!.length === 0 && second[0]!.length === 0 ? "Both languages are empty: neither has any word." : null;

/** Carries on the search, on the search's budget, so that no length is worked out twice. */
export const byFiniteness: Proof = ({ search }) => {
  if (search.longest === Infinity) return null;
  search.run();
  if (search.differs || search.checkedUpTo < search.longest) return null;
  const length = search.longest.toLocaleString("en-US");
  return `Both languages are finite, and they have the same words at every length up to their longest, ${length}.`;
};
