import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/budget.ts";
import { compileGrammar, encodeWord } from "../../src/parse/compile.ts";
import { DirectParser } from "../../src/parse/direct.ts";
import { testGrammar } from "../../src/parse/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { derivesEach } from "../support/grammar-oracle.ts";
import { grammarOf, wordsUpTo } from "../support/models.ts";

/** Words are encoded as `testGrammar` does it. One with a foreign symbol never reaches the parser. */
function decisions(grammar, words) {
  const compiled = compileGrammar(grammar, { dropsLoops: true });
  const parser = new DirectParser(grammar, new Budget(Infinity, "", ""));
  return words.map((word) => {
    const symbols = encodeWord(compiled, word);
    return symbols.length === word.length ? parser.decide(symbols) : null;
  });
}

const SUMS = "E -> E + T | T; T -> T * F | F; F -> ( E ) | a";

test("whatever it decides on a random grammar, the oracle agrees", () => {
  const words = wordsUpTo(["a", "b"], 5);
  const seen = { true: 0, false: 0, null: 0 };
  const agrees = (grammar) => {
    const [decided, truth] = [decisions(grammar, words), derivesEach(grammar, words)];
    expect(decided.map((verdict, index) => verdict ?? truth[index])).toEqual(truth);
    for (const verdict of decided) seen[verdict]++;
  };
  fc.assert(fc.property(anyGrammar, agrees), seeded(1000));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(300);
});

test.each([
  [SUMS, "a+*()"],
  ["S -> ( S ) S | ε", "()"],
  ["E -> T R; R -> + T R | ε; T -> a | ( E )", "a+()"],
  // Not SLR, and then not LALR either.
  ["S -> L = R | R; L -> * R | a; R -> L", "=*a"],
  ["S -> a A a | b B a | a B b | b A b; A -> c; B -> c", "abc"],
])("it decides every word of the LR(1) grammar %s", (text, letters) => {
  const words = wordsUpTo([...letters], 5);
  expect(decisions(grammarOf(text), words)).toEqual(derivesEach(grammarOf(text), words));
});

test("a choice on the last symbol leaves a long word to the chart", () => {
  const grammar = grammarOf("S -> a S | A | B; A -> b; B -> b");
  const words = [[..."a".repeat(600), "b"]];
  expect([decisions(grammar, words), testGrammar(grammar, words)]).toEqual([[null], [true]]);
});

test("a rule is not reduced before a symbol that follows its head only elsewhere", () => {
  // FOLLOW(A) holds b, and a parser that went by it would reduce A → ε for ever after a.
  const grammar = grammarOf("S -> a T | c A b; T -> A T c | c; A -> ε");
  const words = [["a", ..."b".repeat(600)]];
  expect([decisions(grammar, words), testGrammar(grammar, words)]).toEqual([[false], [false]]);
});

test("a stack far deeper than the word is long leaves the word to the chart", () => {
  const grammar = grammarOf("S -> a A A A S | b; A -> ε");
  const words = [[..."a".repeat(600), "b"]];
  expect([decisions(grammar, words), testGrammar(grammar, words)]).toEqual([[null], [true]]);
});

test("a long word of an LR(1) grammar takes a few units of work a symbol", () => {
  const sum = "(a+a)*a+".repeat(1000);
  const words = [[...`${sum}a`], [...sum], [...`${sum}a)`]];
  expect(testGrammar(grammarOf(SUMS), words, { maxWork: 3 * 3 * sum.length })).toEqual([true, false, false]);
});
