import fc from "fast-check";
import { expect, test } from "vitest";
import { convertGrammar, rulesAfter } from "../../src/convert/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { wordsOf } from "../support/grammar-oracle.ts";
import { grammarOf } from "../support/models.ts";

const replacing = (removed, added) => ({
  phase: "Replace",
  explanation: "Replace.",
  removed: grammarOf(removed).rules,
  added: grammarOf(added).rules,
  start: "S",
});

test("before any step, the rules are grouped by head with the start first, each once", () => {
  const grammar = { ...grammarOf("A -> a; S -> A; A -> b | a; S -> c"), start: "S" };
  expect(rulesAfter(grammar, [], 0)).toEqual(grammarOf("S -> A | c; A -> a | b"));
});

test("a replacement takes the place of what it replaces, step after step", () => {
  const grammar = grammarOf("S -> a | b | c; T -> t");
  const steps = [replacing("S -> a", "S -> d | e | f; T -> u"), replacing("S -> d | c", "S -> g | h | i; V -> v")];
  expect(rulesAfter(grammar, steps, 1)).toEqual(grammarOf("S -> d | e | f | b | c; T -> t | u"));
  expect(rulesAfter(grammar, steps, 2)).toEqual(grammarOf("S -> g | e | f | b | h | i; T -> t | u; V -> v"));
});

test("every grammar on the way has the same language", () => {
  const property = fc.property(anyGrammar, fc.nat(), (given, pick) => {
    const { steps } = convertGrammar(given, "cnf");
    expect(wordsOf(rulesAfter(given, steps, pick % steps.length), 4)).toEqual(wordsOf(given, 4));
  });
  fc.assert(property, seeded());
});
