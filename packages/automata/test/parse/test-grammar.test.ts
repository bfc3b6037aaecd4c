import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LimitError } from "../../src/errors.ts";
import { terminal, variable } from "../../src/grammar/model.ts";
import { testGrammar } from "../../src/parse/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { derivesEach } from "../support/grammar-oracle.ts";
import { grammarOf, wordsUpTo } from "../support/models.ts";

const verdicts = (text, words, options?) =>
  testGrammar(
    grammarOf(text),
    words.map((word) => [...word]),
    options,
  );
const layeredSums = "E -> E + T | T; T -> T * F | F; F -> ( E ) | a";
const ambiguousSums = "E -> E + E | E * E | ( E ) | a";

describe("verdicts", () => {
  const words = wordsUpTo(["a", "b"], 6);

  test("agree with the oracle on random grammars", () => {
    const agrees = (grammar) => {
      expect(testGrammar(grammar, words)).toEqual(derivesEach(grammar, words));
    };
    fc.assert(fc.property(anyGrammar, agrees), seeded(500));
  });

  test.each([
    ["nullable variables side by side", "S -> A A b A; A -> B | a; B -> ε"],
    ["a cycle through the start", "S -> A | a S; A -> S | b"],
    ["a start that ends a chain of completions", "S -> a A | B b; A -> a A | ε; B -> S"],
    ["hidden left recursion", "S -> A S a | b; A -> ε | b"],
    ["right recursion before a nullable variable", "S -> a S B | ε; B -> b | ε"],
    ["endlessly many trees", "S -> S S | a S b | ε"],
    ["palindromes", "S -> a S a | b S b | a | b | ε"],
    ["an empty language", "S -> a S | S S | X"],
  ])("agree with the oracle on %s", (_, text) => {
    expect(testGrammar(grammarOf(text), words)).toEqual(derivesEach(grammarOf(text), words));
  });

  test("a start without rules derives nothing", () => {
    expect(testGrammar({ start: "S", rules: [] }, [[], ["S"]])).toEqual([false, false]);
  });

  test("a symbol outside the alphabet rejects the word", () => {
    expect(verdicts("S -> a S | ε", ["aax", "x", "S", "aa"])).toEqual([false, false, false, true]);
  });

  test("a terminal and a variable may share any name", () => {
    const name = "__proto__";
    const rules = [
      { head: name, body: [terminal(name), variable(name)] },
      { head: name, body: [terminal("id")] },
    ];
    const words = [
      [name, "id"],
      [name, name],
      ["i", "d"],
    ];
    expect(testGrammar({ start: name, rules }, words)).toEqual([true, false, false]);
  });
});

describe("work", () => {
  const n = 50_000;

  test.each([
    ["expressions", layeredSums, "(a+a)*a+".repeat(n / 4) + "a"],
    ["nesting", "S -> ( S ) | ε", "(".repeat(n) + ")".repeat(n)],
    ["left recursion", "S -> S a | ε", "a".repeat(n)],
    ["right recursion", "S -> a S | ε", "a".repeat(n)],
    ["right recursion through unit rules", "S -> a A; A -> B | ε; B -> S", "a".repeat(n)],
    ["right recursion before a variable that is only ε", "S -> a S N | a; N -> ε", "a".repeat(n)],
    ["right recursion written twice", "S -> a S | a S | ε", "a".repeat(n)],
    ["right recursion beside a rule that never finishes", "S -> a S | a S X | ε", "a".repeat(n)],
    ["LL(1) sums", "E -> T R; R -> + T R | ε; T -> a | ( E )", "a+".repeat(n) + "a"],
  ])("is linear on %s", (_, text, word) => {
    // The start's two ways to derive ε are a choice, which leaves the word to the chart.
    const withChoice = `Z -> P ${text[0]}; P -> ε | Q; Q -> ε; ${text}`;
    for (const rules of [text, withChoice]) {
      expect(verdicts(rules, [word], { maxWork: 100 * word.length })).toEqual([true]);
    }
  });

  test("the default admits 1,001 symbols of an ambiguous grammar", () => {
    expect(verdicts(ambiguousSums, ["a+a*".repeat(250) + "a"])).toEqual([true]);
  });

  test("the default admits thousands of words", () => {
    const words = wordsUpTo(["a", "b"], 12);
    const balanced = words.map((word) => word.filter((symbol) => symbol === "a").length * 2 === word.length);
    expect(testGrammar(grammarOf("S -> a S b S | b S a S | ε"), words)).toEqual(balanced);
  });

  test("past the budget there is an error and no verdict", () => {
    const attempt = () => verdicts(ambiguousSums, ["a+".repeat(100) + "a"], { maxWork: 10_000 });
    expect(attempt).toThrow(LimitError);
    expect(attempt).toThrow("Testing this word takes more than the limit of 10,000 units of work. Try shorter");
  });

  test("a chart that would fill the memory is refused", () => {
    const chain = Array.from({ length: 500 }, (_, i) => `A${i} -> A${i + 1} b`).join("; ");
    expect(() => verdicts(`S -> a S | X S | A0; X -> a; ${chain}; A500 -> b`, ["a".repeat(n)])).toThrow(
      "limit of 128 MB",
    );
  });
});
