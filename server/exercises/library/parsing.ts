import { tex, topicOf } from "./entry.ts";

export const PARSING = topicOf(40, "Derivations and parsing", [
  {
    id: "derive-leftmost",
    level: 1,
    title: "A leftmost derivation of a+a*a",
    statement: "Derive $a+a*a$ from $E$. In each step, replace the **leftmost** variable.",
    hints: ["Which operator is at the top of the parse tree?", "A unit rule is a step of its own."],
    task: {
      kind: "derive-word",
      grammar: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a",
      word: "a+a*a",
      order: "leftmost",
    },
  },
  {
    id: "derive-rightmost",
    level: 2,
    title: "A rightmost derivation of (())()",
    statement: "Derive $(())()$ from $S$. In each step, replace the **rightmost** variable.",
    hints: ["Sketch the parse tree first, and then walk it from the right."],
    task: { kind: "derive-word", grammar: "S -> (S)S | ε", word: "(())()", order: "rightmost" },
  },
  {
    id: "ambiguous-sums",
    level: 1,
    title: "Sums are ambiguous",
    statement:
      "Show that the grammar is ambiguous: choose a word, and give two derivations of it that have different parse trees.",
    hints: [
      "With one operator there is only one tree.",
      "Two leftmost derivations that differ always have different trees.",
    ],
    task: { kind: "show-ambiguity", grammar: "E -> E+E | a" },
  },
  {
    id: "ambiguous-dangling-else",
    level: 2,
    title: "The dangling else",
    statement:
      "Read $i$ as “if … then”, $e$ as “else” and $a$ as any other statement. Choose a word, and give two derivations of it that have different parse trees.",
    hints: ["When is it unclear which i an e belongs to?"],
    task: { kind: "show-ambiguity", grammar: "S -> i S | i S e S | a" },
  },
  {
    id: "ambiguous-equal-counts",
    level: 3,
    title: "An ambiguous grammar for equal counts",
    statement:
      "The grammar derives the words with equally many $a$’s and $b$’s. Choose a word, and give two derivations of it that have different parse trees.",
    hints: [
      "The first rule pairs the first letter with a later one. Is there always just one choice?",
      "No word of under four letters will do.",
    ],
    task: { kind: "show-ambiguity", grammar: "S -> aSbS | bSaS | ε" },
  },
  {
    id: "cyk-aabb",
    level: 2,
    title: "A CYK table for aabb",
    statement:
      "Fill the CYK table for $aabb$. Each cell holds every variable that derives its part of the word, and may be empty.",
    hints: [
      "Begin with the single letters.",
      "For a longer part, try each cut into two, and look for a body that joins the two cells.",
    ],
    task: { kind: "fill-cyk", grammar: "S -> AB | AT\nT -> SB\nA -> a\nB -> b", word: "aabb" },
  },
  {
    id: "cyk-abbab",
    level: 3,
    title: "A CYK table for abbab",
    statement:
      "Fill the CYK table for $abbab$. Each cell holds every variable that derives its part of the word, and may be empty.",
    hints: [
      "A cell may hold several variables, and each of them can be used further up.",
      "A part of four letters has three cuts.",
    ],
    task: { kind: "fill-cyk", grammar: "S -> XY | YZ\nX -> XZ | a\nY -> ZX | b\nZ -> YY | SX | b", word: "abbab" },
  },
  {
    id: "words-of-a-tricky-grammar",
    level: 2,
    title: "Long words in and out of a grammar",
    statement: tex`Give two words that this grammar derives and two words over $\{a, b\}$ that it does not, each of at least five letters.`,
    hints: [
      "Count the a’s and the b’s that each rule adds.",
      "The counts are not the whole story: look at the order too.",
    ],
    task: { kind: "give-words", given: { grammar: "S -> aSbSb | ε" }, inside: 2, outside: 2, minLength: 5 },
  },
]);
