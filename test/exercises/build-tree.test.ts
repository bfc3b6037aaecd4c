import { checkAnswer, deriveWord, parseTree, printRule, readGrammar, validateExercise } from "@stackroom/automata";
import { ANSWER_KINDS, readAnswer, readThumbnail } from "@stackroom/document";
import { answerSchema, exerciseSchema, validate } from "@stackroom/operations";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Y from "yjs";

const SUMS = "E -> E+T | T\nT -> T*F | F\nF -> (E) | a";
const exerciseOf = (grammar, word) =>
  validate(exerciseSchema, { title: "T", statement: "", task: { kind: "build-tree", grammar, word } });

/** From brackets, as in `S[a S[ε] b]`. */
function treeOf(text) {
  const [tree, above] = [[], []];
  for (const name of text.replaceAll(" ", "")) {
    if (name === "[") above.push(tree.length - 1);
    else if (name === "]") above.pop();
    else {
      const symbol = name === "ε" ? null : { kind: /[A-Z]/.test(name) ? "variable" : "terminal", name };
      tree.push({ symbol, parent: above.at(-1) ?? null });
    }
  }
  return tree;
}

describe("verdicts", () => {
  test.each([
    [SUMS, "a", "T[F[a]]", "wrong-root", [0], "is the start variable, E"],
    [SUMS, "a", "E[T[a]]", "no-such-rule", [1], "1 level below the root: the grammar has no rule T → a"],
    [SUMS, "a", "E[T[F[a[a]]]]", "no-such-rule", [3], "only a variable can have children"],
    [SUMS, "a", "E[T ε]", "no-such-rule", [0], "ε must be an only child"],
    [
      SUMS,
      "a+a",
      "E[T]",
      "dead-end-rule",
      [0],
      "Look at the root, where you use E → T. With this rule, no tree can spell a+a.",
    ],
    [SUMS, "a+a", "E[E + T[T * F]]", "dead-end-rule", [3], "1 level below the root"],
    [
      SUMS,
      "a*a",
      "E[T[F[a]]]",
      "dead-end-rule",
      [1],
      "The leaves spell a. Look 1 level below the root, where you use T → F.",
    ],
    [SUMS, "a+a", "E[E + T]", "unfinished", [1, 3], "2 variables still need a rule"],
    ["S -> aSb | ε", "ab", "S[a S b]", "missing-epsilon", [2], "a variable cannot be a leaf"],
    ["S -> aS | a", "a", "S[a S]", "dead-end-rule", [0], "where you use S → aS"],
  ])("%j, %s: %s is %s", (grammar, word, text, code, indexes, said) => {
    const { correct, mistakeCode, faults, feedback } = checkAnswer(exerciseOf(grammar, word), { tree: treeOf(text) });
    expect([correct, mistakeCode.code, faults.map(({ index }) => index)]).toEqual([false, code, indexes]);
    expect(feedback).toContain(said);
  });

  test("every tree of a word is right for it, and wrong for every other word", () => {
    const words = ["", "ab", "abab", "abba", "abaabb"].map((word) => exerciseOf("S -> aSbS | bSaS | SS | ε", word));
    for (const own of words) {
      const { grammar, word } = own.task;
      const { trees } = deriveWord(grammar, word, { trees: 8 });
      expect(trees).toHaveLength(8);
      for (const tree of trees.map((rules) => parseTree(grammar, rules)))
        expect(words.filter((exercise) => checkAnswer(exercise, { tree }).correct)).toEqual([own]);
    }
  });

  test("nodes may be listed level by level", () => {
    const [s, a, inner, empty, b] = treeOf("S[a S[ε] b]");
    expect(checkAnswer(exerciseOf("S -> aSb | ε", "ab"), { tree: [s, a, inner, b, empty] }).correct).toBe(true);
  });

  test.each([
    [[], "answer.tree: a tree needs a root."],
    [[0], "answer.tree[0].parent"],
    [[null, null], "answer.tree[1].parent"],
    [[null, 1], "answer.tree[1].parent"],
    [[null, -1], "answer.tree[1].parent"],
  ])("the parents %j make no tree", (parents, message) => {
    const tree = parents.map((parent) => ({ symbol: { kind: "variable", name: "E" }, parent }));
    expect(() => checkAnswer(exerciseOf(SUMS, "a"), { tree })).toThrow(message);
  });

  const doubling = [..."ABCDEFGHIJ"].map((name, i, all) => `${name} -> ${all[i + 1]?.repeat(2) ?? "ε"}`).join("\n");
  test.each([
    [SUMS, "aa", "The grammar does not derive aa."],
    ["S -> SS | a", "a".repeat(5_000), "over 200 nodes"],
    [doubling, "", "over 200 nodes"],
  ])("an exercise that cannot be done by hand is refused: %#", (grammar, word, message) => {
    expect(() => validateExercise(exerciseOf(grammar, word))).toThrow(message);
  });
});

describe("in a document", () => {
  const { readNodes, chooseRule, takeBack, maxNodes } = ANSWER_KINDS["build-tree"];
  const exercise = exerciseOf(SUMS, "a+a");
  const { grammar } = exercise.task;
  const nodesOf = (doc) => readNodes(doc, "x", grammar);
  const choose = (doc, index, rule) => chooseRule(doc, "x", grammar, nodesOf(doc)[index].id, rule);
  const rulesIn = (doc) => nodesOf(doc).flatMap(({ rule }) => rule ?? []);
  function sync(a, b) {
    Y.applyUpdate(a, Y.encodeStateAsUpdate(b));
    Y.applyUpdate(b, Y.encodeStateAsUpdate(a));
  }
  function pair() {
    const [ada, ben] = [1, 2].map((clientID) => Object.assign(new Y.Doc(), { clientID }));
    const first = choose(ada, 0, "E → E+T");
    sync(ada, ben);
    return { ada, ben, first };
  }

  test("work on two branches merges", () => {
    const { ada, ben } = pair();
    choose(ada, 1, "E → T");
    choose(ben, 3, "T → F");
    sync(ada, ben);
    expect(rulesIn(ada)).toEqual(["E → E+T", "E → T", "T → F"]);
  });

  test("work below a rule that was changed meanwhile lands on no other node, and is back with that rule", () => {
    const { ada, ben } = pair();
    const change = choose(ada, 0, "E → T");
    choose(ben, 3, "T → F");
    sync(ada, ben);
    expect(rulesIn(ben)).toEqual(["E → T"]);
    takeBack(ada, "x", grammar, change);
    expect(rulesIn(ada)).toEqual(["E → E+T", "T → F"]);
  });

  test("undo brings a branch back, and leaves one that a classmate has built on", () => {
    const { ada, ben, first } = pair();
    choose(ben, 3, "T → F");
    sync(ada, ben);
    expect(takeBack(ada, "x", grammar, first)).toBeNull();
    const undone = takeBack(ada, "x", grammar, choose(ada, 0, null));
    expect(rulesIn(ada)).toEqual(["E → E+T", "T → F"]);
    takeBack(ada, "x", grammar, undone);
    expect(rulesIn(ada)).toEqual([]);
  });

  test("any merge is one tree for both, and follows the rules", () => {
    const moves = fc.array(fc.tuple(fc.nat(1), fc.nat(), fc.nat(), fc.boolean()), { maxLength: 30, size: "max" });
    const property = fc.property(moves, (made) => {
      const { ada, ben } = pair();
      for (const [who, place, choice, syncs] of made) {
        const doc = [ada, ben][who];
        const variables = nodesOf(doc).filter(({ symbol }) => symbol?.kind === "variable");
        const { id, symbol } = variables[place % variables.length];
        const rules = [...grammar.rules.filter(({ head }) => head === symbol.name).map(printRule), null];
        chooseRule(doc, "x", grammar, id, rules[choice % rules.length]);
        if (syncs) sync(ada, ben);
      }
      sync(ada, ben);
      expect(nodesOf(ada)).toEqual(nodesOf(ben));
      expect(checkAnswer(exercise, { tree: nodesOf(ada) }).mistakeCode?.code).not.toBe("no-such-rule");
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each([7, "F → a", "no rule", { rule: "E → T" }])("the stored value %j counts as no rule", (value) => {
    const doc = new Y.Doc();
    doc.getMap("answers").set("x/node/root", value);
    expect(readAnswer(doc, "x", exercise.task)).toEqual({ problem: "Choose a rule first." });
  });

  test("a tree stops growing at the size that the API takes, and its thumbnail stays small", () => {
    const [doc, wide] = [new Y.Doc(), readGrammar(`S -> ${"a".repeat(20)}S`).grammar];
    const task = { kind: "build-tree", grammar: wide, word: [] };
    for (let i = 0; i < 25; i++)
      chooseRule(doc, "x", wide, readNodes(doc, "x", wide).at(-1).id, printRule(wide.rules[0]));
    const { tree } = readAnswer(doc, "x", task).answer;
    expect(tree).toHaveLength(maxNodes);
    expect(validate(answerSchema, { tree })).toEqual({ tree });
    expect(() => validate(answerSchema, { tree: [...tree, tree[1]] })).toThrow(String(maxNodes));
    const named = { symbol: { kind: "variable", name: "S".repeat(1001) }, parent: null };
    expect(() => validate(answerSchema, { tree: [named] })).toThrow("1,000 characters");
    expect(readThumbnail(doc, "x", task).lines[0]).toBe(`Nodes: ${maxNodes}`);
  });
});
