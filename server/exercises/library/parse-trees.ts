import { tex, topicOf } from "./entry.ts";

export const PARSE_TREES = topicOf(45, "Parse trees", [
  {
    id: "tree-of-a-product",
    level: 1,
    title: "The parse tree of a*a+a",
    statement: "Build the parse tree of $a*a+a$. Read from left to right, its leaves must spell the word.",
    hints: ["The operator that is applied last is nearest to the root.", "A unit rule gives a variable one child."],
    task: { kind: "build-tree", grammar: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a", word: "a*a+a" },
  },
  {
    id: "tree-with-empty-leaves",
    level: 2,
    title: "A parse tree with ε-leaves",
    statement: tex`Build the parse tree of $abbbcc$. A variable that derives nothing gets the leaf $\varepsilon$.`,
    hints: ["Each a is paired with a b, and so is each c. Where does the part of A end?"],
    task: { kind: "build-tree", grammar: "S -> AB\nA -> aAb | ε\nB -> bBc | ε", word: "abbbcc" },
  },
  {
    id: "tree-of-equal-counts",
    level: 3,
    title: "One of several parse trees",
    statement: "The word $abaabb$ has more than one parse tree in this grammar. Build any one of them.",
    hints: [
      "Each S derives a word with as many a as b.",
      "Pair the first a with a b such that what lies between them has equal counts.",
    ],
    task: { kind: "build-tree", grammar: "S -> aSbS | bSaS | ε", word: "abaabb" },
  },
]);
