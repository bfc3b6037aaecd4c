import { describe, expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/index.ts";
import { printRule } from "../../src/text/index.ts";
import { grammarOf } from "../support/models.ts";

const convert = (text, to, recipe?) => convertGrammar(grammarOf(text), to, recipe);
const asSet = ({ start, rules }) => ({ start, rules: rules.map(printRule).sort() });
const explanations = (text, to, recipe?) => convert(text, to, recipe).steps.map(({ explanation }) => explanation);

/** Each row is what it shows, a recipe, a grammar and the result. */
const results = (to, rows) =>
  test.each(rows)("%s (%s)", (_, recipe, given, wanted) => {
    expect(asSet(convert(given, to, recipe).grammar)).toEqual(asSet(grammarOf(wanted)));
  });

describe("no-epsilon", () => {
  results("no-epsilon", [
    ["a nullable start in a body gets a new one", "sipser", "S -> x S | ε", "S₀ -> S | ε; S -> x S | x"],
    ["a nullable start in no body stays", "sipser", "S -> P P; P -> x | ε", "S -> P P | P | ε; P -> x"],
    ["a start that is not nullable stays", "sipser", "S -> P S | y; P -> x | ε", "S -> P S | S | y; P -> x"],
    ["ε is lost", "hopcroft", "S -> P Q; P -> x | ε; Q -> y | P", "S -> P Q | P | Q; P -> x; Q -> y | P"],
  ]);

  test("the rounds come first, and change nothing", () => {
    const { steps } = convert("S -> P P; P -> x | ε", "no-epsilon", "hopcroft");
    expect(steps.map(({ explanation, removed, added }) => [explanation, removed.length, added.length])).toEqual([
      ["Basis: P (by P → ε) derives ε.", 0, 0],
      ["Induction, round 1: S (by S → PP) derives ε. Another round would find no more.", 0, 0],
      ["In S → PP, P is nullable. Leaving it out in every way that leaves a symbol gives S → P.", 0, 1],
      [expect.stringContaining("remove P → ε. The start S was nullable, so the language loses ε"), 1, 0],
    ]);
  });
});

describe("no-unit", () => {
  const [given, wanted] = ["S -> P | S; P -> Q | x; Q -> P | ε", "S -> x | ε; P -> x | ε; Q -> x | ε"];
  results(
    "no-unit",
    ["sipser", "hopcroft"].map((recipe) => ["cycles go and ε-rules are copied", recipe, given, wanted]),
  );

  test("the pairs are found in rounds", () => {
    expect(explanations("S -> P; P -> Q; Q -> x", "no-unit", "hopcroft").slice(0, 3)).toEqual([
      "Basis: each variable derives itself in no steps, which gives (S, S), (P, P) and (Q, Q).",
      "Induction, round 1: follow one more unit rule, which gives (S, P) and (P, Q).",
      "Induction, round 2: follow one more unit rule, which gives (S, Q). Another round would find no more.",
    ]);
  });
});

describe("no-useless", () => {
  results("no-useless", [["what only a dead rule reaches goes", undefined, "S -> x | P Q; Q -> y", "S -> x"]]);

  test("an empty language keeps its start, and a step says that it is empty", () => {
    const { grammar, steps } = convert("S -> x S; P -> y", "no-useless");
    expect(grammar).toEqual({ start: "S", rules: [] });
    expect(steps[1].explanation).toBe("S derives no string of terminals, so the language is empty. Remove S → xS.");
  });
});

describe("cnf", () => {
  const long = "S -> x S S x | S S x | y";
  results("cnf", [
    [
      "each body has its own chain",
      "hopcroft",
      long,
      "S -> Aₓ C₁ | S C₃ | y; C₁ -> S C₂; C₂ -> S Aₓ; C₃ -> S Aₓ; Aₓ -> x",
    ],
    [
      "pairs form at the front",
      "substitution",
      long,
      "S -> Z₂ Aₓ | Z₃ Aₓ | y; Z₁ -> Aₓ S; Z₂ -> Z₁ S; Z₃ -> S S; Aₓ -> x",
    ],
    [
      "bodies are split before ε goes",
      "compact",
      "S -> x S x | ε",
      "S₀ -> Uₓ A₁ | ε; S -> Uₓ A₁; A₁ -> S Uₓ | x; Uₓ -> x",
    ],
  ]);
});

describe("gnf", () => {
  results("gnf", [
    ["pairs need no new start", "ordering", "S -> S P | x; P -> y", "S -> x | x N₁; P -> y; N₁ -> y | y N₁"],
    ["ε stays", "ordering", "S -> x S | ε", "S₀ -> x S | x | ε; S -> x S | x; Uₓ -> x"],
    ["a variable with no way out loses its rules", "ordering", "S -> P S | x; P -> P S", "S -> x"],
    [
      "remainders replace the variables",
      "compact",
      "S -> x S y | ε",
      "S₀ -> x R₁ | ε; R₁ -> y | x R₂; R₂ -> y R₃ | x R₂ R₃; R₃ -> y",
    ],
  ]);

  test("the numbers follow the rules, wherever the start is", () => {
    const { steps } = convertGrammar({ ...grammarOf("P -> S S | x; S -> P P | y"), start: "S" }, "gnf");
    expect(steps[0].explanation).toContain("P is 1 and S is 2.");
    expect(printRule(steps[1].cause)).toBe("S → PP");
  });
});

describe("no-left-recursion", () => {
  results("no-left-recursion", [
    ["ε as the way out", "epsilon", "S -> S x | ε", "S -> S′; S′ -> x S′ | ε"],
    ["ε as the way out", "epsilon-free", "S -> S x | ε", "S -> ε | N₁; N₁ -> x | x N₁"],
    ["indirect", "epsilon", "S -> P x | y; P -> S z | ε", "S -> P x | y; P -> y z P′ | P′; P′ -> x z P′ | ε"],
    [
      "an earlier variable outside the loop",
      "epsilon",
      "P -> y; S -> S x | P z",
      "P -> y; S -> P z S′; S′ -> x S′ | ε",
    ],
    ["hidden", "epsilon", "S -> P S x | y; P -> z | ε", "S -> P₁ S x S′ | y S′; S′ -> x S′ | ε; P -> z | ε; P₁ -> z"],
    ["hidden behind ε alone", "epsilon", "S -> P S x | y; P -> ε", "S -> y S′; S′ -> x S′ | ε; P -> ε"],
    ["a cycle of unit rules", "epsilon", "S -> P | x; P -> S | y", "S -> P | x; P -> x | y"],
    [
      "a cycle by a nullable tail",
      "epsilon",
      "S -> S P | x; P -> y | ε",
      "S -> x S′; S′ -> P₁ S′ | ε; P -> y | ε; P₁ -> y",
    ],
  ]);

  test("a grammar without any takes no steps", () => {
    expect(convert("S -> P x S | P; P -> y | ε", "no-left-recursion").steps).toEqual([]);
  });
});

describe("left-factored", () => {
  results("left-factored", [
    ["nested prefixes", undefined, "S -> x y z | w | x y | x S", "S -> x S′′ | w; S′ -> z | ε; S′′ -> y S′ | S"],
    ["a rule written twice is one rule", undefined, "S -> x y | x y", "S -> x y"],
    [
      "numbers follow two primes",
      undefined,
      "S -> x | x S | y | y S | z | z S",
      "S -> x S′ | y S′′ | z S₁; S′ -> ε | S; S′′ -> ε | S; S₁ -> ε | S",
    ],
  ]);
});

describe("large grammars", () => {
  const joined = (count, make, separator = "; ") => Array.from({ length: count }, (_, i) => make(i)).join(separator);
  const nullables = `S -> ${joined(30, (i) => `P${i}`, " ")}; ${joined(30, (i) => `P${i} -> x | ε`)}`;
  const chain = `${joined(2000, (i) => `P${i} -> P${i + 1}`)}; P2000 -> x`;
  const doubling = `${joined(30, (i) => `P${i} -> P${i + 1} X | P${i + 1} Y`)}; P30 -> x; X -> x; Y -> y`;

  test.each([
    ["many nullable symbols", "cnf", "hopcroft", nullables, 525],
    ["a long chain of unit rules", "cnf", "substitution", chain, 2002],
    ["a long chain of unit rules", "gnf", "ordering", chain, 1],
    ["rules that double at each substitution", "gnf", "ordering", doubling, 61],
  ])("%s: %s by %s names the compact recipe, which gets through", (_, to, recipe, text, size) => {
    expect(() => convert(text, to, recipe)).toThrow('Try the "compact" recipe');
    expect(convert(text, to, "compact").grammar.rules).toHaveLength(size);
  });

  test("a form with no compact recipe does not name one", () => {
    expect(() => convert(nullables, "no-epsilon", "hopcroft")).toThrow("20,000 rules. Try a smaller grammar.");
  });
});
