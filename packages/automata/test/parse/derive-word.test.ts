import { expect, test } from "vitest";
import { InputError, LimitError } from "../../src/errors.ts";
import { cykTable, deriveWord, parseTree, sententialForms } from "../../src/parse/index.ts";
import { grammarOf } from "../support/models.ts";

const derive = (text, word, options = {}) => deriveWord(grammarOf(text), [...word], options);
const doubling = (levels) => Array.from({ length: levels }, (_, i) => `A${i} -> A${i + 1} A${i + 1}`).join(";");

test("gives both derivations of one tree", () => {
  expect(derive("S -> A B; A -> a; B -> b", "ab")).toEqual({
    accepted: true,
    leftmost: [0, 1, 2],
    rightmost: [0, 2, 1],
    treeCount: "1",
    trees: [[0, 1, 2]],
    rejection: null,
  });
});

test("counts beyond what a number holds", () => {
  expect(derive("S -> S S | a", "a".repeat(51)).treeCount).toBe("1978261657756160653623774456");
  expect(derive("S -> A S | ε; A -> a | B; B -> a", "a".repeat(3000)).treeCount).toBe(String(2n ** 3000n));
});

test("a cycle makes the count infinite only where the word can use it", () => {
  expect(derive("S -> S | a", "a", { trees: 3 })).toMatchObject({
    treeCount: "infinite",
    trees: [[1], [0, 1], [0, 0, 1]],
  });
  expect(derive("S -> a | B; B -> B | b", "a").treeCount).toBe("1");
});

test("a rule that is written twice is one rule", () => {
  expect(derive("S -> b | a | a", "a")).toMatchObject({ treeCount: "1", trees: [[1]] });
});

test.each([
  ["S -> a S | ε", "a".repeat(100_000), 100_001],
  ["S -> S a | ε", "a".repeat(100_000), 100_001],
  ["S -> a S b | ε", "a".repeat(50_000) + "b".repeat(50_000), 50_001],
])("derives 100,000 symbols by %s", { timeout: 30_000 }, (text, word, steps) => {
  const { leftmost, treeCount } = derive(text, word, { maxWork: 100_000_000 });
  expect([leftmost.length, treeCount]).toEqual([steps, "1"]);
  expect(parseTree(grammarOf(text), leftmost)[0].to).toBe(100_000);
});

test("never builds an exponential derivation", () => {
  expect(derive(`${doubling(80)}; A80 -> ε`, "")).toMatchObject({
    accepted: true,
    leftmost: null,
    treeCount: "1",
    trees: [],
  });
  expect(derive(`S -> A0 a | B; B -> a; ${doubling(80)}; A80 -> ε`, "a")).toMatchObject({
    treeCount: "2",
    trees: [[1, 2]],
  });
});

test("refuses what is past a limit, and a bad number of trees", () => {
  expect(() => derive(`${doubling(80)}; A80 -> ε | B; B -> ε`, "")).toThrow(LimitError);
  expect(() => derive("S -> S S | a", "a".repeat(60), { maxWork: 200_000 })).toThrow(LimitError);
  expect(() => derive("S -> a", "a", { trees: -1 })).toThrow(InputError);
});

test.each([
  ["S -> a S b | c", "", "The empty word is not in the language: every word begins with a or c."],
  ["S -> a S b | c", "ac", "The word stops too soon: it must go on with b."],
  ["S -> a S b | ε", "x", "No word of the language begins with x: expected a or the end of the word."],
  ["S -> a S b | ε", "abb", "After ab comes b, but only the end of the word can come there."],
  ["S -> a S", "a", "The language is empty: S derives no string of terminals."],
  ["S -> ε", "a", "The language has only the empty word."],
])("explains why %s rejects '%s'", (text, word, explanation) => {
  expect(derive(text, word).rejection.explanation).toBe(explanation);
});

test("a tree's nodes know their family and their span", () => {
  const nodes = parseTree(grammarOf("S -> a S b | ε"), [0, 1]);
  expect(
    nodes.map(({ symbol, parent, children, rule, from, to }) => [symbol?.name, parent, children, rule, from, to]),
  ).toEqual([
    ["S", null, [1, 2, 4], 0, 0, 2],
    ["a", 0, [], null, 0, 1],
    ["S", 0, [3], 1, 1, 1],
    [undefined, 2, [], null, 1, 1],
    ["b", 0, [], null, 1, 2],
  ]);
});

test("a wrong derivation is told which step is wrong", () => {
  const grammar = grammarOf("S -> A B; A -> a; B -> b");
  expect(() => parseTree(grammar, [0, 2])).toThrow("Step 2 must expand A, but its rule is for B.");
  expect(() => parseTree(grammar, [0, 1])).toThrow("The derivation ends before B is expanded.");
  expect(() => parseTree(grammar, [0, 1, 2, 2])).toThrow("Step 4 has no variable left to expand.");
  expect(() => sententialForms(grammar, [7], "rightmost")).toThrow(
    "Step 1 uses rule 7, which the grammar does not have.",
  );
});

test("a CYK cell has the splits behind it", () => {
  const { accepted, cells } = cykTable(grammarOf("S -> S S | a | a"), [..."aaa"]);
  expect([accepted, cells.length]).toEqual([true, 6]);
  expect(cells[1]).toEqual({ from: 1, to: 2, variables: ["S"], splits: [{ variable: "S", rule: 1, at: null }] });
  expect(cells[5]).toEqual({
    from: 0,
    to: 3,
    variables: ["S"],
    splits: [1, 2].map((at) => ({ variable: "S", rule: 0, at })),
  });
});

test("CYK refuses another form, and a table that is too large", () => {
  expect(() => cykTable(grammarOf("S -> a S | a"), ["a"])).toThrow(/S → a ?S is not in it/);
  for (const length of [150, 201])
    expect(() => cykTable(grammarOf("S -> S S | a"), Array(length).fill("a"))).toThrow(LimitError);
});
