export { checkPda } from "./check.ts";
export { grammarToPda, PDA_METHODS } from "./from-grammar.ts";
export type { GrammarToPdaOptions, PdaMethod } from "./from-grammar.ts";
export type { Rejection } from "./rejection.ts";
export { configurationAfter } from "./replay.ts";
export { runPda, testPda } from "./simulate.ts";
export type { PdaRun } from "./simulate.ts";
