// The built-in exercises, in the order of a course. They hold their references, so only the server may import them.
import type { LibraryExercise } from "./entry.ts";
import { FIRST_STEPS } from "./first-steps.ts";

export type { LibraryExercise };

export const LIBRARY: readonly LibraryExercise[] = [...FIRST_STEPS];
