// A stack on its own, written as a convention's labels write one.
import type { Convention } from "../conventions.ts";
import { Report, type Diagnostic } from "../diagnostics.ts";
import { tokenise } from "../tokenise.ts";
import { Alphabets } from "./alphabets.ts";
import { stringIn, stylesFor } from "./print.ts";

/** `stack` is top first, and null exactly when a diagnostic is an error. */
export type StackReading = { stack: string[] | null; diagnostics: Diagnostic[] };

/** Turns a stack that is top first into the order of the labels, or back: Maheshwari and Smid have the top on the right. */
export const stackAsWritten = (symbols: string[], convention: Convention): string[] =>
  convention === "maheshwari" ? symbols.toReversed() : symbols;

/** Reads a stack as a `stack:` line is read. `known` is the symbols of the machine's moves, whose spellings it takes. */
export function readStack(text: string, convention: Convention, known: readonly string[] = []): StackReading {
  const report = new Report(text);
  const tokens = tokenise(report, { isLabel: true }).flatMap((line) => line.tokens);
  const symbols = new Alphabets(report, { stack: known, input: [] }).initial(tokens);
  return { stack: report.failed ? null : stackAsWritten(symbols, convention), diagnostics: report.diagnostics() };
}

/** `readStack` gives the stack back exactly. The empty stack is the empty text. */
export function printStack(stack: string[], convention: Convention, known: readonly string[] = []): string {
  if (stack.length === 0) return "";
  const texts = stylesFor([], [[...new Set(stack)]]).map((style) =>
    stringIn(style, stackAsWritten(stack, convention), convention),
  );
  const readsBack = (text: string): boolean =>
    JSON.stringify(readStack(text, convention, known).stack) === JSON.stringify(stack);
  return texts.find(readsBack) ?? texts.at(-1)!;
}
