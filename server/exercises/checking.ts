// The work on exercises that runs in a worker thread. It reads its own input, because reading a text is work too.
import * as engine from "@stackroom/automata";
import { answerSchema, exerciseSchema, validate, type AnswerInput, type ExerciseInput } from "@stackroom/operations";
import { z } from "zod";

const withExercise = z.object({ exercise: exerciseSchema });
const withAnswer = withExercise.extend({ answer: answerSchema });

export function checkAnswer(input: { exercise: ExerciseInput; answer: AnswerInput }): engine.Verdict {
  const { exercise, answer } = validate(withAnswer, input);
  return engine.checkAnswer(exercise, answer);
}

/** The exercise with models in place of texts, and one right answer. Throws an `InputError` if there is none. */
export function prepareExercise(input: { exercise: ExerciseInput }): {
  exercise: engine.Exercise;
  solution: engine.Answer;
} {
  const { exercise } = validate(withExercise, input);
  return { exercise, solution: engine.validateExercise(exercise) };
}
