import { expect, test } from "vitest";
import { DifferenceSearch } from "../../src/language/difference-search.ts";
import { sortedTerminals, numbered } from "../../src/language/numbered.ts";
import { DEFAULT_WORK } from "../../src/language/work.ts";
import { grammarOf } from "../support/models.ts";
import { COURSE } from "./samples.ts";

// These are the figures in docs/equality-and-ambiguity.md.
test.each([
  ["aⁿbⁿ", 2423],
  ["equal counts", 103],
  ["brackets", 153],
  ["palindromes", 32],
  ["the complement of ww", 29],
  ["expressions", 86],
])("the default budget covers %s up to length %i", (name, length) => {
  const grammars = COURSE[name].map(grammarOf);
  const [first, second] = grammars.map((grammar) => numbered(grammar, sortedTerminals(grammars)));
  const search = new DifferenceSearch(first, second, DEFAULT_WORK);
  search.run();
  expect([search.differs, search.checkedUpTo]).toEqual([false, length]);
});
