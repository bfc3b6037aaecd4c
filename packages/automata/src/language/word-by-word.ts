// For a machine whose grammar is too large to build: tries each short word on both sides. Exponential in the length.
import type { WorkOptions } from "../budget.ts";
import { unlessPastLimit } from "../grammar/attempt.ts";
import { terminalsOf, type Word } from "../grammar/model.ts";
import { testGrammar } from "../parse/index.ts";
import { testPda } from "../pda/index.ts";
import { inputAlphabetOf } from "../pda/model.ts";
import type { Language } from "./model.ts";

const MAX_LENGTH = 12;
const WORK_PER_WORD = 500;

const lettersOf = (language: Language): Word =>
  "grammar" in language ? terminalsOf(language.grammar) : inputAlphabetOf(language.pda);

const accepts = (language: Language, words: Word[], options: WorkOptions): boolean[] =>
  "grammar" in language ? testGrammar(language.grammar, words, options) : testPda(language.pda, words, options);

export function compareWordByWord(
  first: Language,
  second: Language,
  maxWork: number,
): { onlyIn: [Word | null, Word | null]; checkedUpTo: number } {
  const alphabet = [...new Set([first, second].flatMap(lettersOf))].sort();
  const onlyIn: [Word | null, Word | null] = [null, null];
  const check = (words: Word[], options: WorkOptions): void => {
    const [inFirst, inSecond] = [accepts(first, words, options), accepts(second, words, options)];
    onlyIn[0] ??= words.find((_, i) => inFirst[i] && !inSecond[i]) ?? null;
    onlyIn[1] ??= words.find((_, i) => inSecond[i] && !inFirst[i]) ?? null;
  };

  let words: Word[] = [[]];
  let checkedUpTo = 0;
  check(words, {});
  const affordable = (): boolean =>
    checkedUpTo < MAX_LENGTH && words.length * alphabet.length * WORK_PER_WORD <= maxWork;
  for (; onlyIn.includes(null) && affordable(); checkedUpTo++) {
    words = words.flatMap((word) => alphabet.map((letter) => [...word, letter]));
    if (unlessPastLimit(() => check(words, { maxWork })) === null) break;
  }
  return { onlyIn, checkedUpTo };
}
