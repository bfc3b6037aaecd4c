// The built-in exercises, in the order of a course. They hold their references, so only the server may import them.
import type { LibraryExercise } from "./entry.ts";
import { COUNTING } from "./counting.ts";
import { FIRST_STEPS } from "./first-steps.ts";
import { MACHINES } from "./machines.ts";
import { NESTING } from "./nesting.ts";
import { NORMAL_FORMS } from "./normal-forms.ts";
import { PARSING } from "./parsing.ts";
import { RESTRICTED_MACHINES } from "./restricted-machines.ts";
import { SIMPLIFYING } from "./simplifying.ts";

export type { LibraryExercise };

export const LIBRARY: readonly LibraryExercise[] = [
  ...FIRST_STEPS,
  ...COUNTING,
  ...NESTING,
  ...PARSING,
  ...SIMPLIFYING,
  ...NORMAL_FORMS,
  ...MACHINES,
  ...RESTRICTED_MACHINES,
];
