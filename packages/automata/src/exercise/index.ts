export { GRAMMAR_FORMS } from "./model.ts";
export type { Answer, Derivation, Exercise, GrammarForm, PublicExercise, Task, Verdict } from "./model.ts";
