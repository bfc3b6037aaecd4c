import { unlessPastLimit } from "../grammar/attempt.ts";
import type { Language } from "../language/index.ts";
import { numbered, sortedTerminals } from "../language/numbered.ts";
import { EMPTY_WORD, NO_WORDS, WordSets } from "../language/word-sets.ts";
import { WordTable } from "../language/word-table.ts";
import { budgetOf, DEFAULT_WORK } from "../language/work.ts";
import { grammarOfPda } from "../pda/triples/to-grammar.ts";

/**
 * A text that two languages share exactly when they have the same words up to `length`, so that many languages can be
 * sorted without comparing any two. It spells out the minimal automaton of those words. Null if that takes too much work.
 */
export function signatureOf(language: Language, length: number): string | null {
  return unlessPastLimit(() => {
    const budget = budgetOf(DEFAULT_WORK);
    const grammar = "grammar" in language ? language.grammar : grammarOfPda(language.pda, budget);
    const alphabet = sortedTerminals([grammar]);
    const sets = new WordSets(budget);
    const table = new WordTable(numbered(grammar, alphabet), sets);
    // The store numbers its nodes as it happens to make them, and this walk as it meets them.
    const numbers = new Map([NO_WORDS, EMPTY_WORD].map((set) => [set, set]));
    const numberOf = (set: number): number => numbers.get(set) ?? numbers.set(set, numbers.size).size - 1;
    const parts: unknown[] = Array.from({ length: length + 1 }, (_, each) => numberOf(table.wordsOfLength(each)));
    for (const set of numbers.keys()) {
      if (set <= EMPTY_WORD) continue;
      const [letter, next, other] = sets.nodeOf(set);
      parts.push(alphabet[letter], numberOf(next), numberOf(other));
    }
    return JSON.stringify(parts);
  });
}
