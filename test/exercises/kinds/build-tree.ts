import { readGrammar } from "@stackroom/automata";
import { ANSWER_KINDS } from "@stackroom/document";
import { KEY } from "../samples.ts";

const { readNodes, chooseRule } = ANSWER_KINDS["build-tree"];
const RULES = "S -> aSb | ε";
const { grammar } = readGrammar(RULES);

const grown =
  (...rules) =>
  (doc) => {
    for (const rule of rules) {
      const open = readNodes(doc, KEY, grammar).findLast(({ symbol }) => symbol?.kind === "variable");
      chooseRule(doc, KEY, grammar, open.id, rule);
    }
  };

export const samples = [
  {
    task: { kind: "build-tree", grammar: RULES, word: "ab" },
    right: { enter: grown("S → aSb", "S → ε"), lines: ["S", "  a", "  S", "    ε", "  b"] },
    wrong: { enter: grown("S → aSb", "S → aSb"), mistake: "dead-end-rule" },
  },
];

export const slip = (_exercise, { tree }) => ({ tree: tree.slice(0, -1) });
