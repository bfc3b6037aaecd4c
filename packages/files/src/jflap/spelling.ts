// JFLAP 7's symbols are single characters. Inner names may be exchanged freely, but the input must keep its spelling.
import { InputError } from "@stackroom/automata";
import { checkLimit } from "../limits.ts";
import { listed, quoted } from "../wording.ts";
import { isEmptyString } from "./fields.ts";

const MAX_SPELT_ALPHABET_LENGTH = 5_000;

/** What XML cannot hold, and what would merge with the character before it. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|^[\p{M}\u1160-\u11ff]/u;

const between = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i));

/** Latin first. The rest are capitals to every release of Java, and none looks like a Latin one or like λ. */
export const CAPITALS: string[] = [
  ..."ABCDEFGHIJKLMNOPQRSTUVWXYZΓΔΘΞΠΣΦΨΩБДЖИЛЦЧШЭЮЯ",
  ...between(0xc0, 0x17e),
  ...between(0x531, 0x556),
].filter((letter) => /\p{Lu}/u.test(letter));

/** Gives each name a character of its own: itself if it `fits`, else its initial, else the next free one of `spare`. */
export function charactersFor(
  names: string[],
  { fits, spare, what }: { fits: (name: string) => boolean; spare: string[]; what: string },
): Map<string, string> {
  const characters = new Map(names.filter(fits).map((name) => [name, name]));
  const free = new Set(spare.filter((character) => !characters.has(character)));
  const give = (name: string, character: string | undefined): void => {
    if (!characters.has(name) && character !== undefined && free.delete(character)) characters.set(name, character);
  };
  for (const name of names) give(name, /\p{L}/u.exec(name)?.[0].toUpperCase());
  for (const name of names) give(name, free.values().next().value);
  if (characters.size === names.length) return characters;
  throw new InputError(
    `JFLAP needs one character for each of the ${names.length} ${what}, and there are only ${spare.length} to choose from. Save it as text instead.`,
  );
}

export function remarkOnRenaming(rule: string, characters: Map<string, string>): string[] {
  const changes = [...characters].filter(([name, character]) => name !== character);
  return changes.length > 0 ? [`${rule}: ${listed(changes.map(([name, to]) => `${quoted(name)} is ${to}`))}.`] : [];
}

/** A text that two different words spell, by the test of Sardinas and Patterson. */
function ambiguousSpelling(symbols: string[]): string | undefined {
  // Each entry is what one reading has spelt beyond the other, with all that it has spelt.
  const leads = new Map<string, string>();
  const note = (lead: string, spelt: string): void => void (leads.has(lead) || leads.set(lead, spelt));
  for (const long of symbols.filter(({ length }) => length > 1))
    for (const short of symbols) if (long !== short && long.startsWith(short)) note(long.slice(short.length), long);
  for (const [lead, spelt] of leads) {
    for (const symbol of symbols) {
      if (symbol === lead) return spelt;
      if (lead.startsWith(symbol)) note(lead.slice(symbol.length), spelt);
      else if (symbol.startsWith(lead)) note(symbol.slice(lead.length), spelt + symbol.slice(lead.length));
    }
  }
  return undefined;
}

/** Refuses an input alphabet that loses something when it is spelt out, and else says what is spelt out. */
export function remarkOnAlphabet(symbols: string[]): string[] {
  const unwritable = symbols.find((symbol) => UNWRITABLE.test(symbol) || symbol !== symbol.normalize("NFC"));
  if (unwritable !== undefined)
    throw new InputError(`A JFLAP file cannot hold the symbol ${quoted(unwritable)}. Rename it, or save as text.`);
  const long = symbols.filter((symbol) => [...symbol].length > 1);
  if (long.length === 0) return [];
  checkLimit("For JFLAP, the alphabet", symbols.join("").length, MAX_SPELT_ALPHABET_LENGTH, "characters");
  const clash = ambiguousSpelling(symbols);
  if (clash !== undefined) {
    throw new InputError(
      `JFLAP reads one character at a time, so it could not tell apart the two words that are spelt ${quoted(clash)}. Rename a symbol, or save as text.`,
    );
  }
  return [`JFLAP reads one character at a time, so these symbols are spelt out: ${listed(long.map(quoted))}.`];
}

export function spellField(symbols: string[]): string {
  const text = symbols.join("");
  if (!isEmptyString(text)) return text;
  throw new InputError(
    `In a JFLAP file, the symbol ${text} would pass for the empty string. Rename it, or save as text.`,
  );
}
