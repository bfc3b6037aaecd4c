import { describe, expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/index.ts";
import { InputError, LimitError } from "../../src/errors.ts";
import { ruleKey, terminal, variable, variablesOf } from "../../src/grammar/model.ts";
import { printRule } from "../../src/text/index.ts";
import { grammarOf } from "../support/models.ts";

const toCnf = (text, recipe?, options?) => convertGrammar(grammarOf(text), "cnf", recipe, options);
const shown = (rule) => printRule(grammarOf(rule).rules[0]);
const range = (count) => Array.from({ length: count }, (_, index) => index);
const textbook = "S -> A S A | a B; A -> B | S; B -> b | ε";

describe("Sipser's recipe", () => {
  test("gives the textbook's result", () => {
    const bodies = "A A₁ | Uₐ B | a | A S | S A";
    const wanted = `S₀ -> ${bodies}; S -> ${bodies}; A -> b | ${bodies}; B -> b; A₁ -> S A; Uₐ -> a`;
    expect(toCnf(textbook).grammar).toEqual(grammarOf(wanted));
  });

  test("takes the textbook's steps", () => {
    expect(toCnf(textbook).steps.map(({ phase, cause }) => [phase, cause && printRule(cause)])).toEqual([
      ["Add a new start variable", undefined],
      ...["B -> ε", "A -> ε"].map((rule) => ["Remove ε-rules", shown(rule)]),
      ...["S -> S", "S₀ -> S", "A -> B", "A -> S"].map((rule) => ["Remove unit rules", shown(rule)]),
      ...["S₀", "S", "A"].map((head) => ["Split long rules", shown(`${head} -> A S A`)]),
      ["Replace terminals with variables", undefined],
    ]);
  });

  test("says which ε-rule stays and which does not come back", () => {
    const [gone, kept] = [shown("S -> ε"), shown("S₀ -> ε")];
    expect(toCnf("S -> S S | ε").steps[1].explanation).toBe(
      `Remove ${gone}. Leaving S out of ${shown("S -> S S")} and ${shown("S₀ -> S")} in every possible way gives ` +
        `${shown("S -> S")} and ${kept}. ${kept} will stay, because the language contains ε. ` +
        `${gone} does not come back, having been removed already.`,
    );
  });

  test("ends on a cycle of unit rules", () => {
    const wanted = grammarOf("S₀ -> c | b | a; S -> c | b | a; B -> c | b | a; C -> c | b | a");
    const { grammar } = toCnf("S -> B | a; B -> C | b; C -> S | c");
    expect(grammar.rules.map(ruleKey).sort()).toEqual(wanted.rules.map(ruleKey).sort());
  });

  test("shares a tail between bodies of different lengths", () => {
    const { grammar } = toCnf("S -> a; B -> W X Y Z | V Y Z");
    expect(grammar).toEqual(grammarOf("S₀ -> a; S -> a; B -> W A₁ | V A₂; A₁ -> X A₂; A₂ -> Y Z"));
  });

  test("steers clear of names in other spellings, terminals too", () => {
    const body = [terminal("a"), terminal("A_1"), variable("U_a")];
    const { grammar } = convertGrammar({ start: "S0", rules: [{ head: "S0", body }] }, "cnf");
    expect(variablesOf(grammar)).toEqual(["S₀′", "S0", "A₂", "Uₐ′", "X₁", "U_a"]);
  });

  test("takes a start without rules, whatever its name", () => {
    expect(convertGrammar({ start: "__proto__", rules: [] }, "cnf").grammar).toEqual({ start: "S₀", rules: [] });
  });

  test("leaves its input as it was", () => {
    const given = grammarOf(textbook);
    convertGrammar(given, "cnf");
    expect(given).toEqual(grammarOf(textbook));
  });
});

describe("limits", () => {
  const names = range(30).map((index) => `N${index}`);
  const manyNullable = `S -> ${names.join(" ")}; ${names.map((name) => `${name} -> a | ε`).join("; ")}`;

  test.each([
    ["many nullable variables", manyNullable],
    ["one nullable variable in many places", `S -> ${"N a ".repeat(40)}N; N -> b | ε`],
  ])("%s are refused, and the compact recipe takes them", (_, text) => {
    expect(() => toCnf(text)).toThrow(LimitError);
    expect(() => toCnf(text)).toThrow('limit of 20,000 rules. Try the "compact" recipe');
    expect(toCnf(text, "compact").grammar.rules.length).toBeLessThan(2000);
  });

  test("many choices that give few bodies are not refused", () => {
    const { steps } = toCnf(`S -> ${"N ".repeat(40)}a; N -> b | ε`);
    expect(steps[1].added.map(({ body }) => body.length)).toEqual(range(40).map((index) => 40 - index));
  });

  test("few rules with very long bodies are refused", () => {
    expect(() => toCnf(`S -> ${"a ".repeat(1000)}${"N a ".repeat(10)}a; N -> ε`)).toThrow("limit of 500,000 symbols");
  });

  test("a body of thousands of symbols is split", () => {
    expect(toCnf(`S -> ${"a b ".repeat(2000)}a`).grammar.rules).toHaveLength(4003);
  });

  test("the work can be bounded", () => {
    expect(() => toCnf(textbook, "compact", { maxWork: 100 })).toThrow("100 units of work. Try a smaller grammar.");
  });
});

test.each([
  ["chomsky", undefined, /^There is no conversion to "chomsky"\. Choose from: .*cnf/],
  ["constructor", undefined, /^There is no conversion to "constructor"/],
  ["cnf", "", /^The conversion to "cnf" has no recipe ""\. Choose from: sipser, .*compact/],
])("the choice %s, %s is refused with the choices", (to, recipe, message) => {
  const attempt = () => convertGrammar(grammarOf(textbook), to, recipe);
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(message);
});
