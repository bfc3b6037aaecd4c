import { expect, test } from "vitest";
import { stronglyConnected } from "../../src/grammar/components.ts";
import { analyzeGrammar, randomWords, shortestWords } from "../../src/grammar/index.ts";
import { InputError, LimitError } from "../../src/errors.ts";
import { grammarOf } from "../support/models.ts";

const analyze = (text, options = {}) => analyzeGrammar(grammarOf(text), options);
const chain = (length, rule) => Array.from({ length }, (_, i) => rule(`A${i}`, `A${i + 1}`)).join(";");
const spelled = (words) => words.map((word) => word.join(""));

test("components come after those that they reach", () => {
  expect(stronglyConnected([[1], [2, 3], [1], [], [0]])).toEqual([[3], [1, 2], [0], [4]]);
});

test("a variable can be generating and reachable, yet useless", () => {
  expect(analyze("S -> A B | a; A -> b; C -> c")).toMatchObject({
    generating: ["S", "A", "C"],
    reachable: ["S", "A", "B"],
    useless: ["A", "C", "B"],
  });
});

test("unit pairs come in rounds", () => {
  const { rounds } = analyze("S -> A; A -> B; B -> b");
  expect(rounds.unitPairs.map(spelled)).toEqual([["SS", "AA", "BB"], ["SA", "AB"], ["SB"]]);
});

test("left recursion is found when direct, indirect or hidden", () => {
  expect(analyze("S -> S a | N A; A -> S b | c; N -> ε").leftRecursion).toEqual([
    { cycle: ["S"], rules: [0] },
    { cycle: ["S", "A"], rules: [1, 2] },
  ]);
  expect(analyze("S -> a S | A S; A -> a").leftRecursion).toEqual([]);
});

test("names the rules outside each normal form", () => {
  const { notCnf, notGnf } = analyze("S -> ε | A | a A | A A | a A a; A -> ε | a");
  expect([notCnf, notGnf].map((faults) => faults.map(({ rule }) => rule))).toEqual([
    [1, 2, 4, 5],
    [1, 3, 4, 5],
  ]);
  expect(analyze("S -> S S | a")).toMatchObject({ isCnf: true, isStrictCnf: false });
  expect(analyze("S -> a S | ε").isGnf).toBe(false);
});

test("fills the LL(1) table, in which a repeated rule counts once", () => {
  const table = [
    ["a", 0],
    ["b", 1],
    [null, 1],
  ].map(([lookahead, rule]) => ({ variable: "S", lookahead, rules: [rule] }));
  expect(analyze("S -> a S b | ε | ε").ll1).toEqual({ holds: true, table, conflicts: [] });
});

test("useless rules are named, and take part in the sets and the tables", () => {
  const { uselessRules, first, ll1, lr1 } = analyze("S -> a B | a C; B -> b B; C -> c");
  expect(uselessRules).toEqual([0, 2]);
  expect(first[1]).toEqual({ variable: "B", terminals: ["b"], epsilon: false });
  expect(ll1.conflicts).toEqual([{ variable: "S", lookahead: "a", rules: [0, 1] }]);
  expect(lr1.holds).toBe(true);
  expect(analyze("S -> a S | S b")).toMatchObject({
    uselessRules: [0, 1],
    follow: [{ variable: "S", terminals: ["b"], end: true }],
    ll1: { holds: false, conflicts: [{ variable: "S", lookahead: "a", rules: [0, 1] }] },
    lr1: { holds: false },
  });
  expect(analyze("S -> a; U -> S b").follow[0]).toEqual({ variable: "S", terminals: ["b"], end: true });
});

test.each([
  ["E -> E + T | T; T -> ( E ) | a", []],
  ["S -> a A d | b B d | a B e | b A e; A -> c; B -> c", []],
  ["S -> i S | i S e S | a", [["shift-reduce", [0, 1], "e", "iiS"]]],
  ["S -> A | B; A -> a; B -> a", [["reduce-reduce", [2, 3], null, "a"]]],
  ["S -> S | a", [["accept-reduce", [0], null, "S"]]],
  ["S -> S", [["accept-reduce", [0], null, "S"]]],
])("finds the LR(1) conflicts of %s", (text, conflicts) => {
  const found = analyze(text).lr1.conflicts;
  expect(
    found.map(({ kind, rules, lookahead, prefix }) => [
      kind,
      rules,
      lookahead,
      prefix.map(({ name }) => name).join(""),
    ]),
  ).toEqual(conflicts);
});

test("a part that gives up is null, and the rest is still answered", () => {
  expect(analyze("S -> A | a S; A -> ε", { maxWork: 1 })).toMatchObject({
    nullable: ["A", "S"],
    isFinite: false,
    unitPairs: null,
    first: null,
    ll1: null,
    lr1: null,
    shortestWords: null,
  });
});

test("takes a long cycle without recursion", { timeout: 30_000 }, () => {
  const { leftRecursion, isFinite, unitPairs } = analyze(
    `${chain(10_000, (a, b) => `${a} -> ${b}`)}; A10000 -> A0 | a`,
  );
  expect([leftRecursion[0].cycle.length, isFinite, unitPairs]).toEqual([10_001, true, null]);
});

test("words of astronomic length are not built", () => {
  expect(analyze(`S -> b | A0; ${chain(99, (a, b) => `${a} -> ${b} ${b}`)}; A99 -> a`)).toMatchObject({
    isFinite: true,
    shortestWords: [["b"]],
  });
});

test("the answer is plain data, whatever the names", () => {
  const analysis = analyze("__proto__ -> constructor __proto__ | ε");
  expect(JSON.parse(JSON.stringify(analysis))).toEqual(analysis);
});

test("random words follow their seed, and take the nearest length", () => {
  const brackets = grammarOf("S -> ( S ) S | ε");
  const [one, again, other] = [1, 1, 2].map((seed) => spelled(randomWords(brackets, { count: 3, length: 39, seed })));
  expect(one.map(({ length }) => length)).toEqual([40, 40, 40]);
  expect(again).toEqual(one);
  expect(other).not.toEqual(one);
});

test("refuses bad or excessive requests for words", () => {
  const grammar = grammarOf("S -> S S | a | b");
  expect(() => shortestWords(grammar, 1.5)).toThrow(InputError);
  expect(() => shortestWords(grammar, 1000, { maxWork: 1000 })).toThrow(LimitError);
  expect(() => randomWords(grammar, { count: 1, length: 1e9, seed: 1, maxWork: 1000 })).toThrow(LimitError);
});
