// The engine's sentences, which are plain text, with the rules and names in them set as they are in displays.
import { displayName, printRule, type Rule } from "@stackroom/automata";
import { math, text } from "./escape.ts";
import { Notation } from "./symbols.ts";

/** Where a name may end: before a space, or before punctuation that ends a word. */
const ENDS = /[.,:;)]*(?:\s|$)|['’]s\b/y;
/** Names that are also words of English. `A` that opens a sentence is an article, unless a verb or the like follows. */
const ENGLISH = /(?:a|[a-z]{2,})(?![^\s.,:;)])|(?<=^|\. )A (?!(?:[a-z]+s|and|can|cannot|now|no|alone)\b)[a-z]/y;
/** A name that only a sentence has, such as a state that a construction passes through. */
const OTHER_NAME = /[A-Za-z][₀-ₜᵢ-ᵪⱼ]+′*|\[[^\s[\]]+,[^\s[\]]+\]|[b-zB-HJ-Z](?![^\s.,:;)])/y;
const SOURCE_WIDTH = 100;

/** Breaks a paragraph's source into lines, outside mathematics or not, since TeX takes a line's end for a space. */
const folded = (latex: string): string =>
  latex.replace(new RegExp(`(.{${SOURCE_WIDTH},}?[^\\\\]) (?=\\S)`, "g"), "$1\n");

export class Prose {
  /** By first character: each name and rule as the engine writes it, and its mathematics. */
  readonly #known = new Map<string, Map<string, () => string>>();

  constructor(names: string[], rules: Rule[] = [], notation = new Notation(names, rules)) {
    for (const name of new Set(names)) {
      for (const written of [displayName(name), name]) this.#learn(written, () => notation.variable(name));
    }
    for (const rule of rules) this.#learn(printRule(rule), () => notation.rule(rule));
  }

  #learn(written: string, latex: () => string): void {
    const first = written[0] ?? "";
    if (!this.#known.has(first)) this.#known.set(first, new Map());
    this.#known.get(first)!.set(written, latex);
  }

  #longestAt(source: string, at: number): [string, () => string] | undefined {
    const matchesAt = (pattern: RegExp, index: number): boolean => ((pattern.lastIndex = index), pattern.test(source));
    let longest: [string, () => string] | undefined;
    for (const entry of this.#known.get(source[at]!) ?? []) {
      const { length } = entry[0];
      if (length > (longest?.[0].length ?? 0) && source.startsWith(entry[0], at) && matchesAt(ENDS, at + length))
        longest = entry;
    }
    if (!longest && matchesAt(OTHER_NAME, at)) {
      const name = source.slice(at, OTHER_NAME.lastIndex);
      return [name, () => math(name)];
    }
    return !longest?.[0].includes(" → ") && matchesAt(ENGLISH, at) ? undefined : longest;
  }

  sentences(source: string): string {
    let [latex, done] = ["", 0];
    for (const { index } of source.matchAll(/(?<=^|[\s(])\S/g)) {
      const found = index >= done && this.#longestAt(source, index);
      if (!found) continue;
      latex += `${text(source.slice(done, index))}$${found[1]()}$`;
      done = index + found[0].length;
    }
    return folded(latex + text(source.slice(done)));
  }
}
