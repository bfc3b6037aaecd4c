import { expect, test } from "vitest";
import { LimitError } from "../../src/errors.ts";
import { deriveWord, parseTree, testGrammar } from "../../src/parse/index.ts";
import { grammarOf } from "../support/models.ts";

test("a rule A → A does not slow a right recursion", () => {
  expect(testGrammar(grammarOf("S -> x S | S | ε"), [[..."x".repeat(100_000)]])).toEqual([true]);
});

test.each([
  ["S -> x S | S | ε", "x".repeat(3000)],
  ["S -> S S | ( S ) | ε", "()(())".repeat(60)],
  ["S -> T | x; T -> S S | S", "x".repeat(120)],
])("%s derives a word whose forest is too large", (text, word) => {
  const grammar = grammarOf(text);
  const { leftmost, treeCount, trees } = deriveWord(grammar, [...word], { maxWork: 3_000_000 });
  const leaves = parseTree(grammar, leftmost).filter(({ symbol }) => symbol?.kind === "terminal");
  expect(leaves.map(({ symbol }) => symbol.name).join("")).toBe(word);
  expect([treeCount, trees.length]).toEqual(["infinite", 1]);
});

test("a cycle that the word does not use is no reason to call its trees infinite", () => {
  const grammar = grammarOf("S -> S S | x | y T; T -> T | y");
  expect(() => deriveWord(grammar, [..."x".repeat(120)], { maxWork: 3_000_000 })).toThrow(LimitError);
});
