import { textOf } from "@stackroom/document";
import { KEY } from "../samples.ts";

const typed = (text) => (doc) => textOf(doc, KEY).insert(0, text);

export const samples = [
  {
    task: { kind: "convert-grammar", grammar: "S -> ab", form: "cnf" },
    right: { enter: typed("S -> AB\nA -> a\nB -> b"), lines: [] },
    wrong: { enter: typed("S -> ab"), mistake: "not-in-form" },
  },
];

export const slip = ({ task }) => ({ grammar: task.grammar });
