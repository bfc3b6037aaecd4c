// The built-in exercises, in the order of a course. They hold their references, so only the server may import them.
import type { ExerciseKind } from "@stackroom/automata";
import type { LibraryExercise } from "./entry.ts";
import * as topics from "./topics.ts";

export type { LibraryExercise };

type CoveredKind = (typeof topics)[keyof typeof topics]["kinds"][number];

/** A kind of which the library has no exercise is a type error here. */
const TOPICS = topics satisfies Record<Exclude<ExerciseKind, CoveredKind>, "has no exercise in the library">;

export const LIBRARY: readonly LibraryExercise[] = Object.values(TOPICS)
  .sort((a, b) => a.position - b.position)
  .flatMap(({ exercises }) => exercises);
