// Words are read against an alphabet, which settles what the tokeniser would have to guess: in a word, | and $ are
// just symbols. Linear in the word's length.
import type { Word } from "../grammar/model.ts";
import { EPSILON, EPSILON_WORD, INVISIBLE, plainCharacter } from "./characters.ts";
import { displayName, nameKey } from "./names.ts";
import { quotationAt, quote } from "./quoting.ts";
import { MAX_NAME_LENGTH } from "./tokens.ts";

const CHARACTER = /[^]\p{M}*/uy;
const CHUNK = /\S+/y;
const HIDDEN = new RegExp(INVISIBLE, "g");

/** Each way to write a symbol of the alphabet. A symbol's own spelling always means itself. */
function spellingsOf(alphabet: readonly string[]): Map<string, string> {
  const others = (name: string): string[] => {
    const key = nameKey(name);
    const spellings = name.length > 1 ? [key, displayName(name), key.replace(/(?<=^\p{L})(?=\d)/u, "_")] : [];
    return [...spellings, plainCharacter(name)];
  };
  return new Map([
    ...alphabet.flatMap((name) => others(name).map((spelling) => [spelling, name] as const)),
    ...alphabet.map((name) => [name, name] as const),
  ]);
}

/** Cuts text into symbols by longest match. One that is not in the alphabet is kept, so that the word is rejected. */
export const readWord = (text: string, alphabet: readonly string[]): Word => wordReader(alphabet)(text);

/** `readWord` for many words: it looks through the alphabet once. */
export function wordReader(alphabet: readonly string[]): (text: string) => Word {
  const spellings = spellingsOf(alphabet);
  const lengths = [...new Set([...spellings.keys()].map(({ length }) => length))]
    .filter((length) => length > 0 && length <= MAX_NAME_LENGTH)
    .sort((a, b) => b - a);
  return (text) => cutWord(text, spellings, lengths);
}

function cutWord(text: string, spellings: Map<string, string>, lengths: number[]): Word {
  const written = text.replace(HIDDEN, "").normalize("NFC").trim();
  const isEpsilon = EPSILON_WORD.test(written.replace(/^\$?\\|\$$/g, ""));
  const isSpelt = spellings.has(written) || [...written].every((letter) => spellings.has(letter));
  if (written === "ε" || (isEpsilon && !isSpelt)) return [];

  const word: Word = [];
  const cut = (chunk: string): void => {
    if (spellings.has(chunk)) return void word.push(spellings.get(chunk)!);
    for (let at = 0; at < chunk.length;) {
      const length = lengths.find(
        (length) => at + length <= chunk.length && spellings.has(chunk.slice(at, at + length)),
      );
      CHARACTER.lastIndex = at;
      const source = length ? chunk.slice(at, at + length) : CHARACTER.exec(chunk)![0];
      const plain = length ? source : plainCharacter(source);
      if (spellings.has(plain) || !EPSILON.test(plain)) word.push(spellings.get(plain) ?? plain);
      at += source.length;
    }
  };
  const starts = /\S/g;
  for (let start = starts.exec(written); start; start = starts.exec(written)) {
    const found = quotationAt(written, start.index);
    const isSymbol = found?.name !== undefined && spellings.get(found.name) === found.name;
    if (!found || (!isSymbol && spellings.has(start[0]))) {
      CHUNK.lastIndex = start.index;
      cut(CHUNK.exec(written)![0]);
      starts.lastIndex = CHUNK.lastIndex;
    } else {
      if (isSymbol) word.push(found.name!);
      else found.name?.match(/\S+/g)?.forEach(cut);
      starts.lastIndex = start.index + found.length;
    }
  }
  return word;
}

/** The word as `aabb`, `id + id` or `ε`. Given the alphabet, it also keeps a and b apart where ab is a symbol too. */
export function printWord(word: readonly string[], alphabet: readonly string[] = []): string {
  const spell = (name: string): string =>
    /^(?!ε$)[^\p{C}\p{Z}\p{M}"“”„'‘’`][^\p{C}\p{Z}\p{M}]*$/u.test(name) && name === name.normalize("NFC")
      ? name
      : quote(name);
  const spelt = word.map(spell);
  const isShort = (name: string): boolean => /^.$/u.test(name);
  if (!spelt.every(isShort)) return spelt.join(" ");
  const joined = spelt.join("");
  const runsTogether = !alphabet.every(isShort) && readWord(joined, alphabet).length !== word.length;
  return (runsTogether || joined !== joined.normalize("NFC") ? spelt.join(" ") : joined) || "ε";
}
