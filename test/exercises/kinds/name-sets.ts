import { setTick } from "@stackroom/document";
import { KEY } from "../samples.ts";

const ticked =
  (...ticks) =>
  (doc) =>
    ticks.forEach((tick) => setTick(doc, KEY, tick, true));
const grammar = "S -> A | aB\nA -> ε\nB -> b";

export const samples = [
  {
    task: { kind: "name-sets", grammar, set: "nullable" },
    right: { enter: ticked(["A"], ["S"]), lines: ["{S, A}"] },
    wrong: { enter: ticked(["A"]), mistake: "missing-member" },
  },
  {
    task: { kind: "name-sets", grammar, set: "unit-pairs" },
    right: { enter: ticked(["S", "A"]), lines: ["{(S, A)}"] },
    wrong: { enter: ticked(["S", "B"]), mistake: "extra-member" },
  },
];

export const slip = (_exercise, { pairs, variables }) =>
  pairs ? { pairs: pairs.slice(0, -1) } : { variables: variables.slice(0, -1) };
