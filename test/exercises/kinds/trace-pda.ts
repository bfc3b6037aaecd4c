import { addTraceRow } from "@stackroom/document";
import { KEY } from "../samples.ts";

const rows =
  (...given) =>
  (doc) =>
    given.forEach(([state, position, stack], i) => addTraceRow(doc, KEY, i, { state, position, stack }));

export const samples = [
  {
    task: { kind: "trace-pda", pda: "start: p\naccept: q\np -> p: a, ε -> AZ\np -> q: b, A -> ε", word: "ab" },
    right: { enter: rows(["p", 1, "AZ"], ["q", 2, "Z"]), lines: ["(p, ab, ε)", "⊢ (p, b, A Z)", "⊢ (q, ε, Z)"] },
    wrong: { enter: rows(["q", 1, "AZ"]), mistake: "wrong-move" },
  },
];

export const slip = (_exercise, { trace }) => ({ trace: trace.slice(0, -1) });
