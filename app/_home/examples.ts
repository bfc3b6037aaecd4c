export type Example = {
  title: string;
  about: string;
  /** A few lines for its card. */
  preview: string[];
  sheets: { kind: "grammar" | "pda"; title?: string; text: string }[];
};

const lines = (...texts: string[]): string => texts.join("\n") + "\n";

const grammarExample = (title: string, about: string, ...rules: string[]): Example => ({
  title,
  about,
  preview: rules,
  sheets: [{ kind: "grammar", text: lines(...rules) }],
});

export const BLANK: Pick<Example, "title" | "sheets"> = {
  title: "Untitled workspace",
  sheets: [
    { kind: "grammar", text: "" },
    { kind: "pda", text: "" },
  ],
};

export const EXAMPLES: Example[] = [
  {
    title: "Counting with a stack",
    about: "A machine and a grammar for 0ⁿ1ⁿ. Run 0011 and watch the stack.",
    preview: ["0, ε → 0", "1, 0 → ε"],
    sheets: [
      {
        kind: "pda",
        text: lines(
          "start: q0",
          "accept: q0, q3",
          "q0 -> q1: ε, ε -> $",
          "q1 -> q1: 0, ε -> 0",
          "q1 -> q2: 1, 0 -> ε",
          "q2 -> q2: 1, 0 -> ε",
          "q2 -> q3: ε, $ -> ε",
        ),
      },
      { kind: "grammar", text: lines("S → 0S1 | ε") },
    ],
  },
  grammarExample(
    "Chomsky normal form",
    "A grammar that needs every phase of the conversion.",
    "S → ASA | aB",
    "A → B | S",
    "B → b | ε",
  ),
  {
    title: "Guessing the middle",
    about: "Even palindromes, which no deterministic machine accepts.",
    preview: ["S → aSa | bSb | ε"],
    sheets: [
      {
        kind: "pda",
        text: lines(
          "start: q0",
          "accept: q3",
          "q0 -> q1: ε, ε -> $",
          "q1 -> q1: a, ε -> a",
          "q1 -> q1: b, ε -> b",
          "q1 -> q2: ε, ε -> ε",
          "q2 -> q2: a, a -> ε",
          "q2 -> q2: b, b -> ε",
          "q2 -> q3: ε, $ -> ε",
        ),
      },
      { kind: "grammar", text: lines("S → aSa | bSb | ε") },
    ],
  },
  {
    title: "Arithmetic expressions",
    about: "One language, with and without ambiguity.",
    preview: ["E → E+T | T", "T → T*F | F", "F → (E) | a"],
    sheets: [
      { kind: "grammar", title: "With precedence", text: lines("E → E+T | T", "T → T*F | F", "F → (E) | a") },
      { kind: "grammar", title: "Ambiguous", text: lines("E → E+E | E*E | (E) | a") },
    ],
  },
];
