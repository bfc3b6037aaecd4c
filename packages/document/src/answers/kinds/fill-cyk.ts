import { printWord, variablesOf, type AnswerOf } from "@stackroom/automata";
import type { AnswerStorage } from "../kind.ts";
import { linesPicture } from "../pictures.ts";
import { listed, setOf } from "../text.ts";
import { ticksOf } from "../ticks.ts";

export const fillCyk: AnswerStorage<"fill-cyk"> = {
  /** Every cell, the empty ones too, so that a fault can point at any. Shorter spans come first. */
  read(doc, key, { grammar, word: { length } }) {
    const [has, names] = [ticksOf(doc, key), variablesOf(grammar)];
    const cells: AnswerOf<"fill-cyk">["cells"] = [];
    for (let span = 1; span <= length; span++) {
      for (let from = 0, to = span; to <= length; from++, to++) {
        cells.push({ from, to, variables: names.filter((name) => has(from, to, name)) });
      }
    }
    return { draft: { cells } };
  },
  picture({ cells }) {
    const rows: string[][] = [];
    for (const { from, to, variables } of cells) (rows[to - from - 1] ??= []).push(listed(variables) || "∅");
    const filled = rows.slice(0, rows.findLastIndex((row) => row.some((cell) => cell !== "∅")) + 1);
    return linesPicture(filled.map((row) => row.join(" | ")).reverse());
  },
  lines: ({ cells }, { word }) =>
    cells.map(
      ({ from, to, variables }) =>
        `Symbols ${from + 1} to ${to}, ${printWord(word.slice(from, to))}: ${setOf(listed(variables))}`,
    ),
};
