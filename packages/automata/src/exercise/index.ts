export { checkAnswer } from "./check-answer.ts";
export { readMistake, sayMistake, upgradeVerdict } from "./codes.ts";
export { isInForm } from "./forms.ts";
export { EXERCISE_KINDS, GRAMMAR_FORMS, withoutSolution } from "./model.ts";
export type { Answer, Derivation, Exercise, GrammarForm, PublicExercise, Task } from "./model.ts";
export type { Fault, StoredVerdict, Verdict, VerdictCode } from "./model.ts";
export { solutionOf } from "./solution.ts";
export { validateExercise } from "./validate.ts";
export type { MistakeCode } from "./wording.ts";
