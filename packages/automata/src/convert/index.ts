export { convertGrammar } from "./convert-grammar.ts";
export type { ConversionResult } from "./convert-grammar.ts";
export { CONVERSIONS } from "./recipes.ts";
export type { Conversion, ConversionTarget } from "./recipes.ts";
export { rulesAfter } from "./steps.ts";
export type { Step } from "./steps.ts";
