import { tex, topicOf } from "./entry.ts";

export const NORMAL_FORMS = topicOf(60, "Normal forms", [
  {
    id: "convert-to-cnf",
    level: 2,
    title: "Convert to Chomsky normal form",
    statement:
      "Convert the grammar to Chomsky normal form. Every body must be two variables or one terminal. The language must stay exactly the same.",
    hints: [
      "A terminal in a long body needs a variable of its own.",
      "Split a long body with a new variable that is used for nothing else.",
    ],
    task: { kind: "convert-grammar", grammar: "S -> aSb | SS | c", form: "cnf" },
  },
  {
    id: "convert-to-cnf-with-epsilon",
    level: 3,
    title: "Chomsky normal form, keeping ε",
    statement: tex`Convert the grammar to Chomsky normal form. Every body must be two variables or one terminal. Keep $\varepsilon$ in the language: only a start variable that stands on no right-hand side may have an $\varepsilon$-rule.`,
    hints: ["The start variable stands in a body, so you will need a new one.", "Remove ε-rules before unit rules."],
    task: { kind: "convert-grammar", grammar: "S -> aSb | T\nT -> cT | ε", form: "cnf" },
  },
  {
    id: "grammar-even-palindromes-cnf",
    level: 3,
    title: "A grammar for wwᴿ in Chomsky normal form",
    statement: tex`Write a grammar in Chomsky normal form for the palindromes over $\{a, b\}$ of even length, **without** $\varepsilon$. The shortest are $aa$ and $bb$. Every body must be two variables or one terminal.`,
    hints: ["Write any grammar without ε-rules first, and then convert it."],
    task: { kind: "write-grammar", form: "cnf" },
    reference: { grammar: "S -> AX | BY | AA | BB\nX -> SA\nY -> SB\nA -> a\nB -> b" },
  },
  {
    id: "grammar-anbn-gnf",
    level: 2,
    title: "A grammar for aⁿbⁿ in Greibach normal form",
    statement: tex`Write a grammar in Greibach normal form for $\{a^n b^n \mid n \ge 1\}$ over $\{a, b\}$, which does not hold $\varepsilon$. Every body must be one terminal and then any number of variables.`,
    hints: ["A variable can stand for a letter that is still owed."],
    task: { kind: "write-grammar", form: "gnf" },
    reference: { grammar: "S -> aSB | aB\nB -> b" },
  },
  {
    id: "convert-to-gnf",
    level: 3,
    title: "Convert to Greibach normal form",
    statement:
      "Convert the grammar to Greibach normal form: every body must be one terminal and then any number of variables. The language must stay exactly the same.",
    hints: [
      "Remove the left recursion first, without adding ε-rules.",
      "Then replace a leading variable by each of its bodies.",
    ],
    task: { kind: "convert-grammar", grammar: "S -> SA | b\nA -> aAb | c", form: "gnf" },
  },
  {
    id: "remove-left-recursion",
    level: 2,
    title: "Remove left recursion",
    statement: tex`Give a grammar in which no variable derives a string that begins with itself. You may use $\varepsilon$-rules. The language must stay exactly the same.`,
    hints: [
      "What does E give after it has used its first rule several times?",
      "Make the same repetition grow to the right.",
    ],
    task: { kind: "convert-grammar", grammar: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a", form: "no-left-recursion" },
  },
  {
    id: "left-factor",
    level: 2,
    title: "Left-factor a grammar",
    statement: tex`Give a grammar in which no two bodies of one variable begin with the same symbol. You may use $\varepsilon$-rules. The language must stay exactly the same.`,
    hints: [
      "Write a shared beginning once, and leave the choice to a new variable.",
      "The new variable may need the same treatment.",
    ],
    task: { kind: "convert-grammar", grammar: "S -> abS | abc | aT | d\nT -> cT | c", form: "left-factored" },
  },
]);
