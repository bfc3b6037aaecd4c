// Inside the package, `grammarOfPda(pda, budget)` in triples/to-grammar.ts gives a machine's grammar without steps.
export { checkPda } from "./check.ts";
export { grammarToPda, PDA_METHODS } from "./convert/from-grammar.ts";
export type { GrammarToPdaOptions, PdaMethod } from "./convert/from-grammar.ts";
export type { Rejection } from "./engine/rejection.ts";
export { configurationAfter } from "./engine/replay.ts";
export { runPda, testPda } from "./engine/simulate.ts";
export type { PdaRun } from "./engine/simulate.ts";
export { pdaToGrammar } from "./triples/to-grammar.ts";
export { analyzePda } from "./analyze/analyze.ts";
export type { PdaAnalysis } from "./analyze/analyze.ts";
export { convertAcceptance } from "./convert/acceptance.ts";
export type { PdaConversion } from "./convert/builder.ts";
export { toSingleSymbols } from "./convert/single-symbols.ts";
export { pdaAfter } from "./convert/steps.ts";
export type { PdaStep } from "./convert/steps.ts";
export { exploreRun } from "./explore/explore.ts";
export type { Exploration, ExploreOptions, RunBranch, RunNode } from "./explore/explore.ts";
