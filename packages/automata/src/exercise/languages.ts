// What the checkers ask of a language, whether a grammar or a machine gives it.
import { InputError } from "../errors.ts";
import { type Grammar, type GrammarSymbol, terminalsOf, variablesOf } from "../grammar/model.ts";
import type { Language } from "../language/index.ts";
import { pdaToGrammar } from "../pda/index.ts";

export const grammarFor = (language: Language): Grammar =>
  "grammar" in language ? language.grammar : pdaToGrammar(language.pda).grammar;

/** For a task that does not show its language. */
export function required(reference: Language | undefined): Language {
  if (!reference) throw new InputError("This exercise needs a reference: a grammar or a PDA for its language.");
  return reference;
}

/** The grammar under a new start variable that has these bodies. */
export function startingWith(grammar: Grammar, bodies: GrammarSymbol[][]): Grammar {
  const taken = new Set([...variablesOf(grammar), ...terminalsOf(grammar)]);
  let number = 0;
  while (taken.has(`S${number}`)) number++;
  const start = `S${number}`;
  return { start, rules: [...bodies.map((body) => ({ head: start, body })), ...grammar.rules] };
}

/** Adds ε to the language in the one way that every normal form allows. */
export function withEpsilon(grammar: Grammar): Grammar {
  const bodies = grammar.rules.filter(({ head }) => head === grammar.start).map(({ body }) => body);
  return startingWith(grammar, [...bodies, []]);
}
