export { checkAnswer } from "./check-answer.ts";
export { isInForm } from "./forms.ts";
export { EXERCISE_KINDS, GRAMMAR_FORMS, withoutSolution } from "./model.ts";
export type { Answer, Derivation, Exercise, GrammarForm, PublicExercise, Task, Verdict } from "./model.ts";
export { solutionOf } from "./solution.ts";
export { validateExercise } from "./validate.ts";
