// The values that operations take. A grammar, a PDA or a word may come as its model or as its text.
import { ACCEPTANCE_MODES, checkPda, readGrammar, readPda, readWord } from "@stackroom/automata";
import type { Grammar, Language, Pda, Word } from "@stackroom/automata";
import { z } from "zod";
import { INPUT_LIMITS } from "./limits.ts";
import { modelOrThrow, placed } from "./validate.ts";

export const sourceText = z.string().max(INPUT_LIMITS.textCharacters);

const name = z.string().min(1, "a name cannot be empty; ε is an empty array").max(INPUT_LIMITS.nameCharacters);
const symbols = z.array(name).max(INPUT_LIMITS.symbols);
const parts = <Part extends z.ZodType>(part: Part) => z.array(part).max(INPUT_LIMITS.parts);

const grammarSymbol = z.object({ kind: z.enum(["variable", "terminal"]), name });
const rule = z.object({ head: name, body: z.array(grammarSymbol).max(INPUT_LIMITS.symbols) });
const grammarModel = z.object({ start: name, rules: parts(rule) });

const peek = z.union([z.strictObject({ symbol: name }), z.strictObject({ end: z.literal(true) })], {
  error: 'expected {"symbol": NAME} or {"end": true}',
});
const transition = z.object({
  from: name,
  to: name,
  read: symbols,
  pop: symbols,
  push: symbols,
  peek: peek.optional(),
});
const pdaModel = z.object({
  states: parts(name),
  start: name,
  accepting: parts(name),
  initialStack: symbols,
  acceptBy: z.enum(ACCEPTANCE_MODES),
  transitions: parts(transition),
});

export const grammar = z
  .union([sourceText, grammarModel], { error: "expected a grammar, as its text or as {start, rules}" })
  .transform((given, context): Grammar => {
    if (typeof given !== "string") return given;
    const read = readGrammar(given);
    return placed(context, "", () => modelOrThrow("", read.grammar, read.diagnostics));
  });

export const pda = z
  .union([sourceText, pdaModel], { error: "expected a PDA, as its text or as {states, start, transitions, …}" })
  .transform((given, context): Pda => {
    if (typeof given !== "string") {
      placed(context, ".", () => checkPda(given));
      return given;
    }
    const read = readPda(given);
    return placed(context, "", () => modelOrThrow("", read.pda, read.diagnostics));
  });

export const language = z
  .object({ grammar: grammar.optional(), pda: pda.optional() })
  .refine((side) => !side.grammar !== !side.pda, "expected either {grammar} or {pda}")
  .transform((side): Language => (side.grammar ? { grammar: side.grammar } : { pda: side.pda! }));

/** Any string is a symbol here: one outside the alphabet makes the word rejected, not wrong. */
export const word = z.union([sourceText, z.array(z.string()).max(INPUT_LIMITS.symbols)], {
  error: "expected a word, as its text or as an array of symbols",
});

export const words = z.array(word).max(INPUT_LIMITS.words);

/** A word's text splits into symbols by the alphabet of whatever is to read it. */
export const wordsOver = (alphabet: string[], given: (string | Word)[]): Word[] =>
  given.map((each) => (typeof each === "string" ? readWord(each, alphabet) : each));
