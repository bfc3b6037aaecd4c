import type { Exercise, Grammar, Language, Pda } from "../../packages/automata/src/index.ts";
import { grammarOf } from "../../packages/automata/test/support/models.ts";
import { LIBRARY } from "../../server/exercises/library/index.ts";
import { GRAMMAR_ANSWERS } from "./grammar-answers.ts";
import { MACHINE_ANSWERS } from "./machine-answers.ts";

export type Pair = {
  name: string;
  exercise: Exercise;
  reference: Language;
  answer: { grammar: Grammar } | { pda: Pda };
};

/** Each right answer, with the language that it is checked against. */
export const PAIRS: Pair[] = LIBRARY.flatMap((exercise) => {
  const { id, task } = exercise;
  const reference = task.kind === "convert-grammar" ? { grammar: task.grammar } : exercise.reference!;
  const answers = [
    ...(GRAMMAR_ANSWERS[id] ?? []).map((text) => ({ grammar: grammarOf(text) })),
    ...(MACHINE_ANSWERS[id] ?? []).map((pda) => ({ pda })),
  ];
  return answers.map((answer, i) => ({ name: `${id}, answer ${i + 1}`, exercise, reference, answer }));
});
