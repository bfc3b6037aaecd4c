import { variablesOf, type AnswerOf } from "@stackroom/automata";
import type { AnswerStorage } from "../kind.ts";
import { linesPicture } from "../pictures.ts";
import { listed, setOf } from "../text.ts";
import { ticksOf } from "../ticks.ts";

const membersOf = (answer: AnswerOf<"name-sets">): string =>
  "pairs" in answer ? answer.pairs.map((pair) => `(${listed(pair)})`).join(", ") : listed(answer.variables);

export const nameSets: AnswerStorage<"name-sets"> = {
  read(doc, key, { grammar, set }) {
    const [has, names] = [ticksOf(doc, key), variablesOf(grammar)];
    if (set !== "unit-pairs") return { draft: { variables: names.filter((name) => has(name)) } };
    const pairs = names.flatMap((a) => names.filter((b) => has(a, b)).map((b): [string, string] => [a, b]));
    return { draft: { pairs } };
  },
  picture: (draft) => (membersOf(draft) ? linesPicture([setOf(membersOf(draft))]) : null),
  lines: (answer) => [setOf(membersOf(answer))],
};
