// Inside the package, `grammarOfPda(pda, budget)` in triples/to-grammar.ts gives a machine's grammar without steps.
export { checkPda } from "./check.ts";
export { grammarToPda, PDA_METHODS } from "./convert/from-grammar.ts";
export type { GrammarToPdaOptions, PdaMethod } from "./convert/from-grammar.ts";
export type { Rejection } from "./engine/rejection.ts";
export { configurationAfter } from "./engine/replay.ts";
export { runPda, testPda } from "./engine/simulate.ts";
export type { PdaRun } from "./engine/simulate.ts";
export { pdaToGrammar } from "./triples/to-grammar.ts";
