import type { Budget } from "../../budget.ts";
import type { DifferenceSearch } from "../difference-search.ts";
import type { Numbered } from "../numbered.ts";

/** Two grammars without useless rules, over one alphabet. No proof may assume that the search has been run. */
export type Question = { first: Numbered; second: Numbered; search: DifferenceSearch };

/** Says in a sentence why the languages are equal, or gives null if it cannot tell. It may run out of budget. */
export type Proof = (question: Question, budget: Budget) => string | null;
