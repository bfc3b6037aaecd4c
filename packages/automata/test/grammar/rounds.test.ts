import fc from "fast-check";
import { expect, test } from "vitest";
import { variablesOf } from "../../src/grammar/model.ts";
import { generatingRounds, nullableRounds, withoutNonGenerating } from "../../src/grammar/rounds.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { wordsOf } from "../support/grammar-oracle.ts";
import { grammarOf } from "../support/models.ts";

test("each round holds what the one before it makes possible", () => {
  const grammar = grammarOf("S -> A B B; A -> a | ε; B -> A A | b; C -> C c; D -> S d");
  expect(nullableRounds(grammar)).toEqual([["A"], ["B"], ["S"]]);
  expect(generatingRounds(grammar)).toEqual([["A", "B"], ["S"], ["D"]]);
});

test("rules that can never finish are dropped", () => {
  expect(withoutNonGenerating(grammarOf("S -> a | A b | X; A -> A a"))).toEqual(grammarOf("S -> a"));
});

test("the nullable variables are those that derive ε", () => {
  const agrees = (grammar) => {
    const wanted = variablesOf(grammar).filter((start) => wordsOf({ ...grammar, start }, 0).length === 1);
    expect(nullableRounds(grammar).flat().sort()).toEqual(wanted.sort());
  };
  fc.assert(fc.property(anyGrammar, agrees), seeded());
});
