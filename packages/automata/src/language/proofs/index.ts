import { unlessPastLimit } from "../../grammar/attempt.ts";
import { budgetOf } from "../work.ts";
import { byDerivableRules } from "./derivable-rules.ts";
import { byEmptiness, byFiniteness } from "./finite.ts";
import { byInduction, byInductionRightwards } from "./induction/index.ts";
import { byLetterCounts } from "./letter-counts/index.ts";
import type { Question } from "./question.ts";
import { byRegularity } from "./regular.ts";
import { bySameRules } from "./same-rules.ts";

/** In the order in which they are tried, each with its own budget as a share of the search's. */
export const PROOFS = [
  { method: "empty", prove: byEmptiness, share: 0 },
  { method: "same-rules", prove: bySameRules, share: 1 / 2 },
  { method: "finite", prove: byFiniteness, share: 0 },
  { method: "derivable-rules", prove: byDerivableRules, share: 2 },
  { method: "regular", prove: byRegularity, share: 1 / 2 },
  { method: "letter-counts", prove: byLetterCounts, share: 2 },
  { method: "induction", prove: byInductionRightwards, share: 2 },
  { method: "induction", prove: byInduction, share: 4 },
] as const;

export type ProofMethod = (typeof PROOFS)[number]["method"];

/** `proof` is a sentence for a student. */
export type Proved = { proof: string; method: ProofMethod };

export function proveEqual(question: Question, maxWork: number): Proved | null {
  for (const { method, prove, share } of PROOFS) {
    // Asked each time, because a method may carry the search on.
    if (question.search.differs) return null;
    const proof = unlessPastLimit(() => prove(question, budgetOf(maxWork * share)));
    if (proof) return { proof, method };
  }
  return null;
}
