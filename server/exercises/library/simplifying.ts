import { tex, topicOf } from "./entry.ts";

export const SIMPLIFYING = topicOf(50, "Simplifying grammars", [
  {
    id: "nullable-variables",
    level: 1,
    title: "Find the nullable variables",
    statement: tex`Name every variable that can derive $\varepsilon$, in any number of steps.`,
    hints: ["Begin with the variables that have an ε-rule.", "Go round again each time you find a new one."],
    task: {
      kind: "name-sets",
      grammar: "S -> AB | CaD\nA -> BC | a\nB -> bB | ε\nC -> BB | c\nD -> Ad | DB",
      set: "nullable",
    },
  },
  {
    id: "useless-variables",
    level: 2,
    title: "Find the useless variables",
    statement: "Name every variable that takes part in no derivation of a word from $S$.",
    hints: [
      "A variable can be useless for two different reasons.",
      "Can a variable be useful if it only ever appears beside one that never finishes?",
    ],
    task: {
      kind: "name-sets",
      grammar: "S -> aS | AB | C\nA -> aA | a\nB -> bB | BA\nC -> cC | c\nD -> dS | d",
      set: "useless",
    },
  },
  {
    id: "unit-pairs",
    level: 2,
    title: "Find the unit pairs",
    statement:
      "Name every pair $(X, Y)$ of variables such that $X$ derives $Y$ by unit rules alone. You may leave out the pairs $(X, X)$.",
    hints: ["Draw an arrow for each rule whose body is a single variable.", "The order within a pair matters."],
    task: { kind: "name-sets", grammar: "S -> A | aSb\nA -> B | aC\nB -> A | b\nC -> B | cc", set: "unit-pairs" },
  },
  {
    id: "remove-useless",
    level: 1,
    title: "Remove useless symbols",
    statement: "Give a grammar for the same language in which every rule is used in some derivation of a word.",
    hints: ["First remove what derives no word.", "Then look at what the start variable still reaches."],
    task: { kind: "convert-grammar", grammar: "S -> aSb | AB | c\nA -> aA | a\nB -> bB\nC -> cS", form: "no-useless" },
  },
  {
    id: "remove-epsilon-rules",
    level: 2,
    title: "Remove ε-rules",
    statement: tex`Give a grammar without $\varepsilon$-rules for the same language, which does not hold $\varepsilon$.`,
    hints: [
      "Find the nullable variables first.",
      "A body with two nullable variables can lose either, both or neither.",
    ],
    task: { kind: "convert-grammar", grammar: "S -> AcB\nA -> aA | ε\nB -> bBA | ε", form: "no-epsilon" },
  },
  {
    id: "remove-unit-rules",
    level: 2,
    title: "Remove unit rules",
    statement: "Give a grammar in which no body is a single variable. The language must stay exactly the same.",
    hints: ["Which variables does each variable reach by unit rules alone?", "Do not forget chains of two unit rules."],
    task: { kind: "convert-grammar", grammar: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a", form: "no-unit" },
  },
  {
    id: "clean-a-grammar",
    level: 3,
    title: "Clean a grammar",
    statement: tex`Give a grammar for the same language with no $\varepsilon$-rules, no unit rules and no useless symbols. Keep $\varepsilon$ in the language: only a start variable that stands on no right-hand side may have an $\varepsilon$-rule.`,
    hints: ["Removing ε-rules can make new unit rules, so the order matters.", "Look for useless symbols last."],
    task: { kind: "convert-grammar", grammar: "S -> AB | C\nA -> aA | ε\nB -> bB | A\nC -> cC", form: "clean" },
  },
]);
