import { derive } from "../samples.ts";

const both = (second) => (doc) => {
  derive(doc, 0, [0, "S -> ε"]);
  derive(doc, 1, ...second);
};

export const samples = [
  {
    task: { kind: "show-ambiguity", grammar: "S -> A | ε\nA -> ε" },
    right: {
      enter: both([
        [0, "S -> A"],
        [0, "A -> ε"],
      ]),
      lines: ["S ⇒ ε", "S ⇒ A ⇒ ε"],
    },
    wrong: { enter: both([[0, "S -> ε"]]), mistake: "same-tree" },
  },
];

export const slip = (_exercise, { derivations: [first] }) => ({ derivations: [first, first] });
