// When two typed names are taken for one. A name only ever raises the question: it lets nobody in.

const wordsOf = (name: string): string[] =>
  name
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|\p{Cf}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}\p{Extended_Pictographic}]+/gu) ?? [name];

/** Equal for names that differ only in case, accents, punctuation, spaces or the order of their words. */
export const nameKey = (name: string): string => wordsOf(name).sort().join(" ");

const isShortFor = (short: string[], long: string[]): boolean =>
  short.some((word) => long.includes(word)) &&
  short.every((word) => long.some((other) => other === word || (word.length === 1 && other.startsWith(word))));

/** "Ada", "Ada L." and "Ada (phone)" are each like "Ada", and "Alex Kim" is not like "Alex Chen". */
export function areAlike(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  return isShortFor(a, b) || isShortFor(b, a);
}
