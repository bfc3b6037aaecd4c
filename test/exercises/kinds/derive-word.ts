import { derive } from "../samples.ts";

export const samples = [
  {
    task: { kind: "derive-word", grammar: "S -> aS | ε", word: "a", order: "leftmost" },
    right: { enter: (doc) => derive(doc, 0, [0, "S -> aS"], [1, "S -> ε"]), lines: ["S ⇒ a S ⇒ a"] },
    wrong: { enter: (doc) => derive(doc, 0, [0, "S -> aS"]), mistake: "unfinished" },
  },
];

export const slip = (_exercise, { derivation }) => ({ derivation: derivation.toSpliced(1, 1) });
