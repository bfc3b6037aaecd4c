import { tex, topicOf } from "./entry.ts";

export const FIRST_STEPS = topicOf(10, "First steps", [
  {
    id: "words-of-a-grammar",
    level: 1,
    title: "Words in and out of a grammar",
    statement: tex`Give three words that this grammar derives, and three words over $\{a, b, c\}$ that it does not.`,
    hints: ["Begin with S, and replace a variable by one of its bodies until no variable is left."],
    task: { kind: "give-words", given: { grammar: "S -> aSb | T\nT -> cT | c" }, inside: 3, outside: 3 },
  },
  {
    id: "derive-aaabbb",
    level: 1,
    title: "A first derivation: aaabbb",
    statement: tex`Derive $aaabbb$ from $S$, using one rule in each step.`,
    hints: ["How many letters does each use of the first rule add?", "The ε-rule makes the variable vanish."],
    task: { kind: "derive-word", grammar: "S -> aSb | ε", word: "aaabbb" },
  },
  {
    id: "grammar-anbn",
    level: 1,
    title: "A grammar for aⁿbⁿ",
    statement: tex`Write a grammar for $\{a^n b^n \mid n \ge 0\}$ over $\{a, b\}$. It holds $\varepsilon$, $ab$ and $aabb$, but not $aab$ or $abab$.`,
    hints: [
      "Take the first and the last letter off a word of the language. What is left?",
      "Which word is the shortest?",
    ],
    task: { kind: "write-grammar" },
    reference: { grammar: "S -> aSb | ε" },
  },
  {
    id: "grammar-ends-in-ab",
    level: 1,
    title: "A grammar for the words that end in ab",
    statement: tex`Write a grammar for all words over $\{a, b\}$ that end in $ab$. The shortest is $ab$ itself.`,
    hints: ["First find rules that can put any letter in front of a word."],
    task: { kind: "write-grammar" },
    reference: { grammar: "S -> aS | bS | ab" },
  },
  {
    id: "grammar-even-as",
    level: 1,
    title: "A grammar for an even number of a’s",
    statement: tex`Write a grammar for all words over $\{a, b\}$ with an even number of $a$’s. Zero is even, so $\varepsilon$ and $bbb$ are in the language.`,
    hints: ["Write the word from left to right, and let the variable remember something about what is written."],
    task: { kind: "write-grammar" },
    reference: { grammar: "S -> bS | aT | ε\nT -> bT | aS" },
  },
  {
    id: "words-equal-counts",
    level: 1,
    title: "Words with as many a’s as b’s",
    statement: tex`The language holds the words over $\{a, b\}$ with equally many $a$’s and $b$’s, in any order. Give three words in it and two words over $\{a, b\}$ outside it, each of at least four letters.`,
    hints: ["Can a word of odd length be in the language?"],
    task: { kind: "give-words", inside: 3, outside: 2, minLength: 4 },
    reference: { grammar: "S -> aSbS | bSaS | ε" },
  },
]);
