import { inputAlphabetOf, terminalsOf, type Language, type Word } from "@stackroom/automata";

/** Without the title, positions and notes that a file's subject has besides. */
export const languageOf = (subject: Language): Language =>
  "pda" in subject ? { pda: subject.pda } : { grammar: subject.grammar };

export const alphabetOf = (language: Language): Word =>
  "pda" in language ? inputAlphabetOf(language.pda) : terminalsOf(language.grammar);
