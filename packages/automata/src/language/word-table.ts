// The words of each part of a grammar, length by length: CYK's recurrence, on sets of words instead of one word. A part
// that always has c letters around it is needed only up to length n − c when the language is needed up to n, so round n
// fills in just that length. A round takes one union and one concatenation for each way to split a length in a pair.
import { stronglyConnected } from "../grammar/components.ts";
import { longestWords, marginsOf, shortestContexts, shortestWords, type Least } from "./lengths.ts";
import type { Numbered } from "./numbered.ts";
import { partsOf, type Part } from "./parts.ts";
import { EMPTY_WORD, NO_WORDS, type WordSets } from "./word-sets.ts";

const ROUND_COST = 1;

/** Parts that derive one another and so have the same words, with the first and last rounds in which they gain any. */
type Group = { members: number[]; cyclic: boolean; context: number; from: number; to: number };

/** Told of words that a part derives in two ways. */
export type OverlapListener = (part: number, words: number) => void;

export class WordTable {
  readonly parts: Part[];
  readonly shortest: Least;
  readonly contexts: Least;
  /** The length of the language's longest word: Infinity if there is none, and 0 if the language is empty. */
  readonly longest: number;
  readonly #sets: WordSets;
  readonly #onOverlap: OverlapListener | undefined;
  /** For each part, the lengths at which it has words, in rising order, and those words. */
  readonly #words: Map<number, number>[];
  /** Each comes after those that it needs in the same round. */
  readonly #groups: Group[];
  #active: Group[] = [];
  /** The next round in which a group becomes active or ceases to be. */
  #nextChange = 0;
  #rounds = 0;

  constructor(grammar: Numbered, sets: WordSets, onOverlap?: OverlapListener) {
    const parts = (this.parts = partsOf(grammar));
    const shortest = (this.shortest = shortestWords(parts)).length;
    const contexts = (this.contexts = shortestContexts(parts, shortest)).length;
    const longest = longestWords(parts);
    this.longest = longest[0]!;
    this.#sets = sets;
    this.#onOverlap = onOverlap;
    this.#words = parts.map(() => new Map());

    const neededAtOnce = parts.map((part, index) =>
      marginsOf(part, shortest)
        .filter(([operand, margin]) => contexts[operand] === contexts[index]! + margin)
        .map(([operand]) => operand),
    );
    this.#groups = stronglyConnected(neededAtOnce).map((members) => {
      const part = members[0]!;
      const context = contexts[part]!;
      const cyclic = members.length > 1 || neededAtOnce[part]!.includes(part);
      return { members, cyclic, context, from: context + shortest[part]!, to: context + longest[part]! };
    });
  }

  /** The language's words of one length. What is worked out on the way is kept. */
  wordsOfLength(length: number): number {
    for (; this.#rounds <= length; this.#rounds++) {
      this.#spend(ROUND_COST);
      if (this.#rounds === this.#nextChange) this.#schedule();
      for (const group of this.#active) this.#fill(group);
    }
    return this.#wordsOf(0, length);
  }

  #schedule(): void {
    const round = this.#rounds;
    this.#spend(this.#groups.length >> 3);
    this.#active = this.#groups.filter(({ from, to }) => from <= round && round <= to);
    this.#nextChange = this.#groups.reduce(
      (next, { from, to }) => (to < round ? next : Math.min(next, from > round ? from : to + 1)),
      Infinity,
    );
  }

  #fill({ members, cyclic, context }: Group): void {
    const length = this.#rounds - context;
    let words = NO_WORDS;
    for (const member of members) words = this.#sets.union(words, this.#derive(member, length));
    if (words === NO_WORDS) return;
    for (const member of members) this.#words[member]!.set(length, words);
    if (cyclic) this.#onOverlap?.(members[0]!, words);
  }

  #derive(index: number, length: number): number {
    const part = this.parts[index]!;
    if (part.kind === "epsilon") return EMPTY_WORD;
    if (part.kind === "letter") return this.#sets.letter(part.letter);
    let words = NO_WORDS;
    if (part.kind === "choice") {
      this.#spend(1 + part.options.length);
      for (const option of part.options) words = this.#add(index, words, this.#wordsOf(option, length));
      return words;
    }
    const leftIsSparser = this.#words[part.left]!.size <= this.#words[part.right]!.size;
    const [sparse, dense] = leftIsSparser ? [part.left, part.right] : [part.right, part.left];
    this.#spend(2 + this.#words[sparse]!.size);
    for (const [used, some] of this.#words[sparse]!) {
      const rest = this.#wordsOf(dense, length - used);
      const joined = leftIsSparser ? this.#sets.concatenation(some, rest) : this.#sets.concatenation(rest, some);
      words = this.#add(index, words, joined);
    }
    return words;
  }

  #add(part: number, words: number, more: number): number {
    const overlap = this.#onOverlap ? this.#sets.intersection(words, more) : NO_WORDS;
    if (overlap !== NO_WORDS) this.#onOverlap?.(part, overlap);
    return this.#sets.union(words, more);
  }

  #wordsOf(part: number, length: number): number {
    return this.#words[part]!.get(length) ?? NO_WORDS;
  }

  /** The round for ε is linear and free, so that even the smallest budget settles some length. */
  #spend(work: number): void {
    if (this.#rounds > 0) this.#sets.spend(work);
  }
}
