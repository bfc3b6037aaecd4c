import { expect, test } from "vitest";
import { deriveWord, nodeForms, parseTree, replayDerivation, sententialForms } from "../../src/index.ts";
import { printRule, stepsBetween, symbolForms, treeInOrder } from "../../src/index.ts";
import { rightmostOf } from "../../src/parse/derivations.ts";
import { formsOf } from "../exercise/support.ts";
import { grammarOf } from "../support/models.ts";

const grammar = grammarOf("S -> A S | ε; A -> a");
const step = (at, rule) => ({ at, rule });

test("steps are taken at any place, by a rule's index or its text, and an ε is in the tree but in no form", () => {
  const replay = replayDerivation(grammar, [step(0, 0), step(1, printRule(grammar.rules[1])), step(0, 2)]);
  expect(replay).toMatchObject({ expanded: [0, 2, 1], steps: [step(0, 0), step(1, 1), step(0, 2)], stop: null });
  expect(replay.nodes[3]).toEqual({ symbol: null, parent: 2, children: [], rule: null });
  expect(nodeForms(replay)).toEqual([[0], [1, 2], [1], [4]]);
  expect(symbolForms(replay)).toEqual(formsOf("S AS A a"));
});

test.each([
  [step(0, 3), "unknown-rule"],
  [step(0, "A → b"), "unknown-rule"],
  [step(0, 0), "wrong-place"],
  [step(2, 0), "wrong-place"],
  [step(-1, 0), "wrong-place"],
  [step(1, 0), "too-large"],
])("a replay keeps what came before %j, and stops there", (bad, stop) => {
  const replay = replayDerivation(grammar, [step(0, 0), bad, step(0, 2)], 4);
  expect([replay.stop, symbolForms(replay)]).toEqual([stop, formsOf("S AS")]);
});

test.each(["S -> S S | a | ε", "S -> a S | S a | a"])("each tree of %s is replayed from its forms", (text) => {
  const grammar = grammarOf(text);
  for (const leftmost of deriveWord(grammar, [..."aaa"], { trees: 8 }).trees) {
    for (const [order, rules] of Object.entries({ leftmost, rightmost: rightmostOf(grammar, leftmost) })) {
      const forms = sententialForms(grammar, rules, order);
      expect(symbolForms(treeInOrder(parseTree(grammar, leftmost), order))).toEqual(forms);
      const steps = stepsBetween(grammar, forms, order);
      expect(steps.map(({ rule }) => rule)).toEqual(rules);
      expect(symbolForms(replayDerivation(grammar, steps))).toEqual(forms);
    }
  }
});

test("forms give steps up to the first that no rule makes", () => {
  expect(stepsBetween(grammar, formsOf("S AS aAS aaS"), "leftmost")).toEqual([step(0, 0)]);
});
