export { CONVENTIONS, conventionBreaches, conventionOf } from "./conventions.ts";
export type { Convention, ConventionPreset } from "./conventions.ts";
export type { Diagnostic, Fix, Mark, Span } from "./diagnostics.ts";
export { displayName, nameKey } from "./names.ts";
export { printGrammar, printRule, printWord, readGrammar, readLabel, readPda, readWord } from "./plain.ts";
export { printLabel, printPda } from "./print-pda.ts";
export { formalTuple } from "./tuple.ts";
export type { FormalTuple, TuplePart } from "./tuple.ts";
