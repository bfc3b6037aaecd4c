// What can be asked of a language, whether a grammar or a machine gives it.
import type { WorkOptions } from "../budget.ts";
import { terminalsOf, type Word } from "../grammar/model.ts";
import { testGrammar } from "../parse/index.ts";
import { testPda } from "../pda/index.ts";
import { inputAlphabetOf } from "../pda/model.ts";
import type { Language } from "./model.ts";

/** A grammar's terminals, or a machine's input symbols. */
export const alphabetOf = (language: Language): Word =>
  "grammar" in language ? terminalsOf(language.grammar) : inputAlphabetOf(language.pda);

/** For each word, whether it is in the language. */
export const testLanguage = (language: Language, words: Word[], options?: WorkOptions): boolean[] =>
  "grammar" in language ? testGrammar(language.grammar, words, options) : testPda(language.pda, words, options);
