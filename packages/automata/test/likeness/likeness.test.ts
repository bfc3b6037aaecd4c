import fc from "fast-check";
import { expect, test } from "vitest";
import { shapeOf, signatureOf, testLanguage } from "../../src/index.ts";
import { anyGrammar, anyPda, seeded } from "../support/arbitraries.ts";
import { wordsOf } from "../support/grammar-oracle.ts";
import { grammarOf, wordsUpTo } from "../support/models.ts";

const other = (name) => `${"z".repeat(200 - name.charCodeAt(0))}${name}`;
const shuffling = (model, key) =>
  fc.tuple(fc.constant(model), fc.shuffledSubarray(model[key], { minLength: model[key].length }));

test("names and order are no part of a grammar's shape or of a machine's", () => {
  const symbol = ({ kind, name }) => ({ kind, name: kind === "variable" ? other(name) : name });
  fc.assert(
    fc.property(
      anyGrammar.chain((grammar) => shuffling(grammar, "rules")),
      ([grammar, rules]) => {
        const renamed = rules.map(({ head, body }) => ({ head: other(head), body: body.map(symbol) }));
        expect(shapeOf({ grammar: { start: other(grammar.start), rules: renamed } })).toBe(shapeOf({ grammar }));
      },
    ),
    seeded(),
  );
  fc.assert(
    fc.property(
      anyPda.chain((pda) => shuffling(pda, "transitions")),
      ([pda, transitions]) => {
        const renamed = {
          ...pda,
          start: other(pda.start),
          ...Object.fromEntries(["states", "accepting"].map((key) => [key, pda[key].map(other).toReversed()])),
          initialStack: pda.initialStack.map(other),
          transitions: transitions.map(({ from, to, pop, push, ...rest }) => ({
            ...rest,
            from: other(from),
            to: other(to),
            pop: pop.map(other),
            push: push.map(other),
          })),
        };
        expect(shapeOf({ pda: renamed })).toBe(shapeOf({ pda }));
      },
    ),
    seeded(),
  );
});

test("all else is: the start, the terminals, and which of two alike variables stands where", () => {
  const grammars = [
    "S -> A B; A -> a; B -> a",
    "S -> A A; A -> a; B -> a",
    "A -> a; S -> A B; B -> a",
    "S -> A B; A -> a; B -> b",
    "S -> B A; A -> a; B -> b",
  ];
  expect(new Set(grammars.map((text) => shapeOf({ grammar: grammarOf(text) }))).size).toBe(grammars.length);
});

test("machines of one shape have one language", () => {
  const words = wordsUpTo(["a", "b"], 3);
  const seen = new Map();
  for (const pda of fc.sample(anyPda, seeded(500))) {
    const [shape, accepted] = [shapeOf({ pda }), testLanguage({ pda }, words)];
    expect(seen.get(shape) ?? accepted).toEqual(accepted);
    seen.set(shape, accepted);
  }
});

test("two grammars have one signature exactly when they have the same short words", () => {
  const found = fc.sample(anyGrammar, seeded(400)).map((grammar) => ({
    words: JSON.stringify(
      wordsOf(grammar, 4)
        .map((word) => JSON.stringify(word))
        .sort(),
    ),
    signature: signatureOf({ grammar }, 4),
  }));
  const count = (keyOf) => new Set(found.map(keyOf)).size;
  const languages = count(({ words }) => words);
  expect(languages).toBeGreaterThan(30);
  expect(languages).toBeLessThan(300);
  expect([count(({ signature }) => signature), count(({ words, signature }) => words + signature)]).toEqual([
    languages,
    languages,
  ]);
});
