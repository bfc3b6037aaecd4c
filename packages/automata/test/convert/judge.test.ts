import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CONVERSIONS, convertGrammar, exercisesOf, judgeAttempt, rulesAfter } from "../../src/convert/index.ts";
import { GOALS } from "../../src/convert/exercises/goals.ts";
import { recipeFor } from "../../src/convert/convert-grammar.ts";
import { unlessPastLimit } from "../../src/grammar/attempt.ts";
import { variablesOf } from "../../src/grammar/model.ts";
import { printRule, readGrammar } from "../../src/text/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { derivesEach, wordsOf } from "../support/grammar-oracle.ts";

const read = (text) => readGrammar(text).grammar;
const judge = (text, exercise, answer, to = "cnf", recipe = "sipser") =>
  judgeAttempt(read(text), { to, recipe, exercise, answer: read(answer) });
const faultsOf = ({ faults }) => faults.map(({ kind, rule }) => `${kind} ${printRule(rule)}`);

test("a missing rule is named in the student's own names", () => {
  const found = judge("S -> aSb | ε", "epsilon", "Z -> T | ε\nT -> aTb");
  expect(found.counterexample).toEqual({ word: ["a", "b"], derived: false });
  expect(faultsOf(found)).toEqual(["missing T → ab"]);
});

test("a rule that is cited as the textbook's is in its answer", () => {
  const renamed = judge("S -> aSb | ε", "epsilon", "Z -> T | ε\nT -> aTb");
  expect(renamed.faults[0].reason).toContain("writes it as S → ab");
  // X is no other name for the textbook's N₁, however alike their rules look.
  const found = judge("A -> Aa | b", "left-recursion", "A -> bX\nX -> aX | aa", "no-left-recursion", "epsilon-free");
  expect(faultsOf(found)).toEqual(["missing A → b"]);
  const other = judge(
    "A -> Aa | b",
    "left-recursion",
    "A -> b | bX\nX -> aX | aa",
    "no-left-recursion",
    "epsilon-free",
  );
  expect(faultsOf(other)).toEqual(["missing A → bN₁", "missing N₁ → a"]);
});

test.each([
  ["no-left-recursion epsilon-free left-recursion", "A -> Aa | b", "A -> bN; N -> aN | ε", ["goal N → ε"]],
  ["no-left-recursion epsilon left-recursion", "A -> Aa | b", "A -> b | bN; N -> aN | a", []],
  ["no-left-recursion epsilon-free left-recursion", "A -> Aa | ε", "A -> N; N -> aN | ε", ["goal N → ε"]],
  ["no-left-recursion epsilon-free left-recursion", "A -> Aa | ε", "A -> aA | ε", []],
  ["no-left-recursion epsilon-free left-recursion", "A -> Aa | ε", "Z -> aZ | ε", []],
  [
    "no-left-recursion epsilon-free left-recursion",
    "S -> Sa | bA; A -> c | ε",
    "S -> bN | bcN; N -> aN | ε",
    ["goal N → ε"],
  ],
  ["gnf ordering left-recursion", "S -> SA | b; A -> a", "S -> bN; N -> AN | ε; A -> a", ["goal N → ε"]],
  ["cnf sipser start", "S -> aS | b", "S -> aT | b; T -> aT | b", ["goal S → aT"]],
  ["cnf sipser start", "S -> aS | b", "Z -> aS | b; S -> aS | b", []],
  ["left-factored standard factored", "S -> ab | ac", "S -> X | Y; X -> ab; Y -> ac", ["goal S → Y"]],
  ["left-factored standard factored", "S -> ab | ac", "S -> Eab | ac; E -> ε", ["goal S → ac"]],
  ["left-factored standard factored", "S -> ab | ac | A; A -> ad", "S -> aX | A; X -> b | Y; Y -> c; A -> ad", []],
  ["cnf sipser pairs", "S -> AAA; A -> a", "Z -> AAA; A -> a", ["goal Z → AAA"]],
  ["cnf hopcroft pairs", "S -> AAA; A -> a", "S -> aX; X -> AA; A -> a", ["goal S → aX"]],
  ["cnf sipser pairs", "S -> AAA; A -> a", "Z -> aX; X -> AA; A -> a", ["goal Z → aX"]],
  ["no-useless standard generating", "S -> a | B; B -> bB", "S -> a; U -> b", ["goal U → b"]],
])("%s holds %s ⟶ %s to its title", (stage, text, answer, faults) => {
  const [to, recipe, exercise] = stage.split(" ");
  const found = judge(text, exercise, answer, to, recipe);
  expect(found.verdict === "wrong" ? faultsOf(found) : found.verdict).toEqual(faults.length > 0 ? faults : "right");
});

test("no rules at all add no start variable, even to an empty language", () => {
  const found = judgeAttempt(read("S -> aS"), { to: "cnf", exercise: "start", answer: { start: "S", rules: [] } });
  expect(faultsOf(found)).toEqual(["missing S₀ → S"]);
});

test("a wrong rule is named, with a word that it lets in", () => {
  const found = judge("S -> aSb | ε", "epsilon", "Z -> T | ε\nT -> aTb | ab | b");
  expect(found.counterexample).toEqual({ word: ["b"], derived: true });
  expect(faultsOf(found)).toEqual(["wrong T → b"]);
});

test("another right answer passes", () => {
  expect(judge("S -> abc", "pairs", "Z -> Xc\nX -> ab")).toEqual({ verdict: "right", sameAsRecipe: false });
});

test("an earlier goal must be kept, even one that took no steps", () => {
  const found = judge("S -> abc", "pairs", "Z -> aX\nX -> bY\nY -> cE\nE -> ε");
  expect(faultsOf(found)).toEqual(["goal E → ε"]);
  expect(found.counterexample).toBeNull();
});

test("where the book drops ε, an answer may drop it or keep it", () => {
  for (const answer of ["S -> aS | a", "Z -> ε | S\nS -> aS | a"])
    expect(judge("S -> aS | ε", "epsilon", answer, "no-epsilon", "hopcroft").verdict).toMatch(/^right/);
});

test("a slip that shows only in a long word is caught", () => {
  const long = "c".repeat(60);
  const found = judge(`S -> A | SS | a | b\nA -> ${long}`, "unit", "S -> SS | a | b", "no-unit");
  expect(found.counterexample).toEqual({ word: [...long], derived: false });
});

test("an unknown exercise is refused with the choices", () => {
  expect(() => judge("S -> ab", "unknown", "S -> a")).toThrow('no exercise "unknown". It has: unit, terminals.');
});

function disguised(grammar, shift) {
  const names = variablesOf(grammar);
  const rename = (name) => names[(names.indexOf(name) + shift) % names.length];
  const rules = grammar.rules.map(({ head, body }) => ({
    head: rename(head),
    body: body.map(({ kind, name }) => ({ kind, name: kind === "variable" ? rename(name) : name })),
  }));
  const cut = shift % (rules.length + 1);
  return { start: rename(grammar.start), rules: [...rules.slice(cut), ...rules.slice(0, cut).reverse()] };
}

const choices = Object.entries(CONVERSIONS).flatMap(([to, { recipes }]) => recipes.map(({ id }) => [to, id]));

describe.each(choices)("%s by %s", (to, recipe) => {
  function always(runs, check) {
    const property = fc.property(anyGrammar, fc.nat(), fc.nat(), (grammar, pick, seed) => {
      const steps = unlessPastLimit(() => convertGrammar(grammar, to, recipe, { maxWork: 100_000 }))?.steps ?? [];
      const exercises = exercisesOf(grammar, steps);
      fc.pre(exercises.length > 0);
      const { id, to: end } = exercises[pick % exercises.length];
      const model = rulesAfter(grammar, steps, end);
      fc.pre(model.rules.length <= 60);
      check({ id, model, seed, judged: (answer) => judgeAttempt(grammar, { to, recipe, exercise: id, answer }) });
    });
    fc.assert(property, seeded(runs));
  }

  test("the recipe's result meets its goal, and passes under any names and order", () =>
    always(15, ({ id, model, seed, judged }) => {
      expect(recipeFor(to, recipe).goals).toContain(id);
      expect(GOALS[id].breaches(model)).toEqual([]);
      expect(judged(disguised(model, seed)).verdict).toBe("right");
    }));

  test("a mutation that changes the language fails, with a true counterexample", () =>
    always(4, ({ model, seed, judged }) => {
      fc.pre(model.rules.length > 0);
      const at = seed % model.rules.length;
      const { head, body } = model.rules[at];
      const longer = { head, body: [...body, { kind: "terminal", name: "a" }] };
      const mutant = { ...model, rules: seed % 3 ? model.rules.with(at, longer) : model.rules.toSpliced(at, 1) };
      const words = (grammar) => wordsOf(grammar, 4).map(String).sort().join(" ") + derivesEach(grammar, [[]]);
      fc.pre(words(mutant) !== words(model));
      const { verdict, counterexample, faults } = judged(disguised(mutant, seed));
      expect(verdict).toBe("wrong");
      expect(derivesEach(mutant, [counterexample.word])).toEqual([counterexample.derived]);
      expect(derivesEach(model, [counterexample.word])).toEqual([!counterexample.derived]);
      const cited = faults
        .filter(({ kind }) => kind === "missing")
        .map(({ rule, reason }) => /writes it as (.*), and/.exec(reason)?.[1] ?? printRule(rule));
      expect(model.rules.map((rule) => printRule(rule))).toEqual(expect.arrayContaining(cited));
    }));
});
