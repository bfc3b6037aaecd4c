import type { Grammar } from "../../../packages/automata/src/index.ts";
import { DifferenceSearch } from "../../../packages/automata/src/language/difference-search.ts";
import { sortedTerminals, numbered } from "../../../packages/automata/src/language/numbered.ts";
import { DEFAULT_WORK } from "../../../packages/automata/src/language/work.ts";

/** The search of `compareLanguages` on the default budget, with no proof to stand in for it. */
export function searchUpTo(first: Grammar, second: Grammar, lastLength: number): DifferenceSearch {
  const alphabet = sortedTerminals([first, second]);
  const search = new DifferenceSearch(numbered(first, alphabet), numbered(second, alphabet), DEFAULT_WORK);
  search.run(Infinity, lastLength);
  return search;
}
