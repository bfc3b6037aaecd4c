import { InputError } from "../errors.ts";
import { checkAnswer } from "./check-answer.ts";
import type { Answer, Exercise } from "./model.ts";
import { solutionOf } from "./solution.ts";

const MAX_CYK_LENGTH = 12;

/** Throws an `InputError` if an exercise cannot be solved, or its reference fails its task. Gives the solution it tried. */
export function validateExercise(exercise: Exercise): Answer {
  const { task, reference } = exercise;
  if (task.kind === "give-words" && task.inside + task.outside === 0) {
    throw new InputError("The exercise must ask for at least one word.");
  }
  if (task.kind === "fill-cyk" && (task.word.length === 0 || task.word.length > MAX_CYK_LENGTH)) {
    throw new InputError(`A table to fill by hand needs a word of 1 to ${MAX_CYK_LENGTH} symbols.`);
  }
  const solution = solutionOf(exercise);
  const { correct, feedback } = checkAnswer(exercise, solution);
  if (correct) return solution;
  if (task.kind === "build-pda" && reference && "grammar" in reference) {
    throw new InputError("A grammar does not show that such a machine exists. Give a PDA as the reference.");
  }
  throw new InputError(`The reference fails its own task. As an answer, it would be told: ${feedback}`);
}
