// The definition of a grammar's language, run as it stands. It is slow, and shares no code with the engine that it judges.
import type { Grammar } from "../../src/index.ts";

/** Every word of the language up to a length: shortest first, then in a fixed order, so that two lists can be compared. */
export function wordsOf(grammar: Grammar, maxLength: number): string[][] {
  const known = new Map<string, Map<string, string[]>>(grammar.rules.map(({ head }) => [head, new Map()]));
  const wordsFrom = (name) => [...(known.get(name)?.values() ?? [])];
  for (let grew = true; grew;) {
    grew = false;
    for (const { head, body } of grammar.rules) {
      let words = new Map<string, string[]>([["[]", []]]);
      for (const { kind, name } of body) {
        const endings = kind === "terminal" ? [[name]] : wordsFrom(name);
        const longer = new Map();
        for (const word of words.values()) {
          for (const ending of endings) {
            if (word.length + ending.length > maxLength) continue;
            const joined = [...word, ...ending];
            longer.set(JSON.stringify(joined), joined);
          }
        }
        words = longer;
      }
      for (const [key, word] of words) {
        grew ||= !known.get(head).has(key);
        known.get(head).set(key, word);
      }
    }
  }
  return wordsFrom(grammar.start).sort(
    (u, v) => u.length - v.length || (JSON.stringify(u) < JSON.stringify(v) ? -1 : 1),
  );
}

/** Whether the grammar derives each of the words. */
export function derivesEach(grammar: Grammar, words: string[][]): boolean[] {
  const longest = words.reduce((length, word) => Math.max(length, word.length), 0);
  const language = new Set(wordsOf(grammar, longest).map((word) => JSON.stringify(word)));
  return words.map((word) => language.has(JSON.stringify(word)));
}
