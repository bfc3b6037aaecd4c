import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CONVERSIONS, convertGrammar, rulesAfter } from "../../src/convert/index.ts";
import { LimitError } from "../../src/errors.ts";
import { ruleKey, terminalsOf, variablesOf } from "../../src/grammar/model.ts";
import { nameKey, printGrammar, readGrammar } from "../../src/text/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { wordsOf } from "../support/grammar-oracle.ts";
import { FORMS, leftRecursiveRules } from "./forms.ts";

const choices = Object.entries(CONVERSIONS).flatMap(([to, { recipes }]) => recipes.map(({ id }) => [to, id]));

/** Checks a conversion on random grammars. Those that multiply rules by substitution may give up on a few. */
function always(to, recipe, check) {
  const maySwell = recipe === "ordering" || to === "no-left-recursion";
  const property = fc.property(anyGrammar, fc.nat(), (given, pick) => {
    let result;
    try {
      result = convertGrammar(given, to, recipe, maySwell ? { maxWork: 100_000 } : {});
    } catch (error) {
      fc.pre(!(maySwell && error instanceof LimitError));
      throw error;
    }
    check(given, result, pick);
  });
  fc.assert(property, seeded(150));
}

describe.each(choices)("%s by %s", (to, recipe) => {
  const losesEpsilon = ["hopcroft", "substitution"].includes(recipe) && to !== "no-unit";

  test("reaches the form and keeps the language, or says that it loses ε", () =>
    always(to, recipe, (given, { grammar, steps, droppedEpsilon }) => {
      const words = wordsOf(given, 4);
      expect(FORMS[to](grammar)).toBe(true);
      expect(droppedEpsilon).toBe(losesEpsilon && words[0]?.length === 0);
      expect(steps.some(({ explanation }) => explanation.includes("loses ε"))).toBe(droppedEpsilon);
      expect(wordsOf(grammar, 4)).toEqual(words.slice(droppedEpsilon ? 1 : 0));
    }));

  test("keeps the nonempty words at every step on the way", () =>
    always(to, recipe, (given, { steps }, pick) => {
      const nonempty = (grammar) => wordsOf(grammar, 3).filter((word) => word.length > 0);
      expect(nonempty(rulesAfter(given, steps, pick % (steps.length + 1)))).toEqual(nonempty(given));
    }));

  test("has steps that remove what is there, add what is not, say why, and lead to the result", () =>
    always(to, recipe, (given, { grammar, steps }) => {
      const rules = new Set(given.rules.map(ruleKey));
      for (const { removed, added, cause, explanation } of steps) {
        expect(explanation).toMatch(/^\S.*\S\.$/);
        expect(explanation).not.toMatch(/undefined| {2}| [,.]/);
        if (cause) expect(rules).toContain(ruleKey(cause));
        expect(removed.filter((rule) => !rules.delete(ruleKey(rule)))).toEqual([]);
        expect(added.filter((rule) => rules.has(ruleKey(rule)))).toEqual([]);
        for (const rule of added) rules.add(ruleKey(rule));
      }
      expect(grammar.rules.map(ruleKey).sort()).toEqual([...rules].sort());
    }));

  test("invents names that differ from all others in any spelling, and prints so as to read back", () =>
    always(to, recipe, (given, { grammar }) => {
      const old = [...variablesOf(given), ...terminalsOf(given)];
      const fresh = variablesOf(grammar).filter((name) => !old.includes(name));
      expect(new Set([...old, ...fresh].map(nameKey)).size).toBe(new Set(old.map(nameKey)).size + fresh.length);
      expect(readGrammar(printGrammar(grammar)).grammar).toEqual(grammar);
    }));
});

test.each([
  ["cnf", "sipser"],
  ["cnf", "compact"],
  ["gnf", "compact"],
])("%s by %s has its start in no body", (to, recipe) =>
  always(to, recipe, (_, { grammar: { start, rules } }) => {
    expect(rules.flatMap(({ body }) => body).filter(({ name }) => name === start)).toEqual([]);
  }),
);

test.each(["epsilon", "epsilon-free"])("%s changes only the variables that are left-recursive", (recipe) =>
  always("no-left-recursion", recipe, (given, { grammar }) => {
    const recursive = new Set(leftRecursiveRules(given).map(({ head }) => head));
    const old = variablesOf(given);
    const others = ({ rules }) =>
      new Set(rules.filter(({ head }) => old.includes(head) && !recursive.has(head)).map(ruleKey));
    expect(others(grammar)).toEqual(others(given));
  }),
);

test("the recipe without new ε-rules adds none, even by way of unit rules", () => {
  const check = (given, { grammar }) => {
    const old = new Set(given.rules.map(ruleKey));
    expect(grammar.rules.filter((rule) => rule.body.length === 0 && !old.has(ruleKey(rule)))).toEqual([]);
    expect([leftRecursiveRules(grammar), wordsOf(grammar, 4)]).toEqual([[], wordsOf(given, 4)]);
  };
  always("no-left-recursion", "epsilon-free", check);
  for (const text of ["S -> Aa | ε; A -> S | b", "S -> A | ε; A -> S | Ab | a"]) {
    const given = readGrammar(text).grammar;
    check(given, convertGrammar(given, "no-left-recursion", "epsilon-free"));
  }
});
