import type { Exercise } from "@stackroom/automata";
import { exerciseSchema, validate, type ExerciseInput } from "@stackroom/operations";

/** Level 1 suits a first lecture, 2 a problem sheet and 3 an exam. An id never changes, since links hold it. */
type Placing = { id: string; level: 1 | 2 | 3 };

export type LibraryExercise = Exercise & Placing & { topic: string };

/** Reads a topic's exercises, whose grammars, machines and words are written as text. */
export function topicOf(topic: string, entries: (ExerciseInput & Placing)[]): LibraryExercise[] {
  return entries.map(({ id, level, ...exercise }) => ({ id, level, topic, ...validate(exerciseSchema, exercise) }));
}

/** Markdown in which a backslash is LaTeX's. */
export const tex = String.raw;
