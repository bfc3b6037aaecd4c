// When two typed names are taken for one. A name only ever raises the question: it lets nobody in.

const wordsOf = (name: string): string[] =>
  name
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|\p{Cf}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}\p{Extended_Pictographic}]+/gu) ?? [name];

const KEYS_REMEMBERED = 20_000;
/** Each newcomer is compared with the whole class. */
const keys = new Map<string, string>();

/** Equal for names that differ only in case, accents, punctuation, spaces or the order of their words. */
export function nameKey(name: string): string {
  if (keys.size >= KEYS_REMEMBERED) keys.clear();
  return keys.get(name) ?? keys.set(name, wordsOf(name).sort().join(" ")).get(name)!;
}

const isShortFor = (short: string[], long: string[]): boolean =>
  short.some((word) => long.includes(word)) &&
  short.every((word) => long.some((other) => other === word || (word.length === 1 && other.startsWith(word))));

/** "Ada", "Ada L." and "Ada (phone)" are each like "Ada", and "Alex Kim" is not like "Alex Chen". */
export function areAlike(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  return isShortFor(a, b) || isShortFor(b, a);
}
