import { expect, test } from "vitest";
import { printWord, readWord } from "../../src/text/index.ts";

test.each([
  ["id+ id", ["i", "id", "+"], ["id", "+", "id"]],
  ["𝑎\u200B?b", ["a", "b"], ["a", "?", "b"]],
  ["a_1a1", ["a₁"], ["a₁", "a₁"]],
  ["“ab”", ["a", "b"], ["a", "b"]],
  ['a " " |', ["a", " ", "|"], ["a", " ", "|"]],
  ["λx", ["λ", "x"], ["λ", "x"]],
  ["eps", ["e", "p", "s"], ["e", "p", "s"]],
  ...["", " ", "ε", "ϵ", "λ", "Epsilon", "\\varepsilon", '""'].map((text) => [text, ["a"], []]),
])("reads %j over %j", (text, alphabet, word) => expect(readWord(text, alphabet)).toEqual(word));

test("reads a word of 100,000 symbols", () => expect(readWord("ab".repeat(50_000), ["a", "b"])).toHaveLength(100_000));

test("prints spaces and quotes only where they are needed", () => {
  expect([[], ["a", "b"], ["id", "+"], ["ε"]].map((word) => printWord(word))).toEqual(["ε", "ab", "id +", '"ε"']);
  expect(printWord(["a", "b"], ["a", "b", "ab"])).toBe("a b");
});
