export { answerSchema, exerciseSchema } from "./exercise-values.ts";
export type { AnswerInput, ExerciseInput } from "./exercise-values.ts";
export { jsonOf } from "./json.ts";
export { INPUT_LIMITS } from "./limits.ts";
export { OPERATIONS } from "./operations.ts";
export type { Operation, Operations } from "./operations.ts";
export { sentenceOf, withSentence } from "./sentences.ts";
export { modelOrThrow, validate } from "./validate.ts";
export { language as languageSchema, sourceText, word as wordSchema } from "./values.ts";
