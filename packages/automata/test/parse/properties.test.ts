import fc from "fast-check";
import { expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/index.ts";
import { cykTable, deriveWord, parseTree, sententialForms } from "../../src/parse/index.ts";
import { grammarToPda, testPda } from "../../src/pda/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { derivesEach, wordsOf } from "../support/grammar-oracle.ts";
import { grammarOf, wordsUpTo } from "../support/models.ts";
import { prefixGrammar, treesOf } from "./oracles.ts";

const words = wordsUpTo(["a", "b"], 4);
const names = (form) => form.map(({ name }) => name);

test("the general parser, CYK and the PDA engine agree", () => {
  const property = fc.property(anyGrammar, (grammar) => {
    const verdicts = derivesEach(grammar, words);
    const cnf = convertGrammar(grammar, "cnf", "compact").grammar;
    expect(words.map((word) => deriveWord(grammar, word).accepted)).toEqual(verdicts);
    expect(words.map((word) => cykTable(cnf, word).accepted)).toEqual(verdicts);
    expect(testPda(grammarToPda(grammar).pda, words)).toEqual(verdicts);
  });
  fc.assert(property, seeded(100));
});

function expectTrees(grammar, word) {
  const { treeCount, trees, leftmost, rightmost } = deriveWord(grammar, word, { trees: 5 });
  expect({ count: treeCount, sizes: trees.map(({ length }) => length) }).toEqual(treesOf(grammar, word, 5));
  expect(new Set(trees.map(String)).size).toBe(trees.length);
  expect(leftmost).toEqual(trees[0]);
  for (const tree of trees) expect(names(sententialForms(grammar, tree, "leftmost").at(-1))).toEqual(word);
  expect(names(sententialForms(grammar, rightmost, "rightmost").at(-1))).toEqual(word);
  const nodes = parseTree(grammar, leftmost);
  const fromTheRight = (node) =>
    node.rule === null ? [] : [node.rule, ...node.children.toReversed().flatMap((child) => fromTheRight(nodes[child]))];
  expect(rightmost).toEqual(fromTheRight(nodes[0]));
}

test("trees are counted exactly, and the smallest come first and replay", () => {
  const property = fc.property(anyGrammar, (grammar) => {
    const accepted = wordsOf(grammar, 4);
    for (const word of [...accepted.slice(0, 1), ...accepted.slice(1).slice(-2)]) expectTrees(grammar, word);
  });
  fc.assert(property, seeded(250));
});

test.each([
  "S -> a S | a | a a | a a a",
  "S -> a S | A; A -> a A | B; B -> a B | ε",
  "S -> a S N N | a; N -> ε | M; M -> ε",
  "S -> A S | ε; A -> a | a a",
  "S -> N S | ε; N -> a | ε",
  "S -> T T; T -> a T | a",
  "S -> a T; T -> U; U -> a S | a | V; V -> a | ε",
])("chains that Leo's shortcut jumps keep all their trees: %s", (text) => {
  for (const length of [2, 5, 6]) expectTrees(grammarOf(text), Array(length).fill("a"));
});

test("a rejection has the longest prefix that can be completed, and what could follow it", () => {
  const property = fc.property(anyGrammar, (grammar) => {
    const prefixes = new Set(wordsOf(prefixGrammar(grammar), 4).map((word) => word.join("")));
    const language = new Set(wordsOf(grammar, 3).map((word) => word.join("")));
    for (const word of wordsUpTo(["a", "b"], 3).filter((word) => !language.has(word.join("")))) {
      let prefix = word.join("");
      while (prefix && !prefixes.has(prefix)) prefix = prefix.slice(0, -1);
      const { position, expected, canEnd } = deriveWord(grammar, word).rejection;
      expect([position, expected.sort(), canEnd]).toEqual([
        prefix.length,
        ["a", "b"].filter((next) => prefixes.has(prefix + next)),
        language.has(prefix),
      ]);
    }
  });
  fc.assert(property, seeded(150));
});
