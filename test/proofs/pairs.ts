import type { Exercise, Grammar, Language, Pda } from "../../packages/automata/src/index.ts";
import { grammarOf } from "../../packages/automata/test/support/models.ts";
import { LIBRARY } from "../../server/exercises/library/index.ts";
import { GRAMMAR_ANSWERS } from "./grammar-answers.ts";
import { HELD_OUT_ANSWERS } from "./held-out-answers.ts";
import { MACHINE_ANSWERS } from "./machine-answers.ts";

export type Pair = {
  name: string;
  isHeldOut: boolean;
  exercise: Exercise;
  reference: Language;
  answer: { grammar: Grammar } | { pda: Pda };
};

/** Each right answer, with the language that it is checked against. */
export const PAIRS: Pair[] = LIBRARY.flatMap((exercise) => {
  const { id, task } = exercise;
  const reference = task.kind === "convert-grammar" ? { grammar: task.grammar } : exercise.reference!;
  const known = GRAMMAR_ANSWERS[id] ?? MACHINE_ANSWERS[id] ?? [];
  return [...known, HELD_OUT_ANSWERS[id] ?? []].flat().map((written, i) => ({
    name: `${id}, answer ${i + 1}`,
    isHeldOut: i >= known.length,
    exercise,
    reference,
    answer: typeof written === "string" ? { grammar: grammarOf(written) } : { pda: written },
  }));
});
