import { type Grammar, terminalsOf, variablesOf } from "../grammar/model.ts";
import { lowered, nameKey } from "../text/names.ts";

/** Hands out the names that a lecturer would write. Each differs, in any spelling, from every name before it. */
export class FreshNames {
  readonly #taken: Set<string>;
  readonly #nextNumber = new Map<string, number>();

  constructor(grammar: Grammar) {
    this.#taken = new Set([...variablesOf(grammar), ...terminalsOf(grammar)].map(nameKey));
  }

  /** The name itself if it is free, or else with primes: S₀, S₀′, S₀′′. */
  primed(name: string): string {
    while (!this.#claim(name)) name += "′";
    return name;
  }

  /** A′ for A, then A′′. More primes are hard to count, so numbers follow. */
  after(name: string): string {
    return [`${name}′`, `${name}′′`].find((primed) => this.#claim(primed)) ?? this.numbered(letterOf(name));
  }

  /** The next free one of A₁, A₂, A₃. */
  numbered(letter: string): string {
    for (let number = this.#nextNumber.get(letter) ?? 1; ; number++) {
      const name = subscripted(letter, String(number));
      if (!this.#claim(name)) continue;
      this.#nextNumber.set(letter, number + 1);
      return name;
    }
  }

  /** Uₐ for the terminal a. A terminal that makes no subscript, such as +, gets X₁: U₁ would suggest the terminal 1. */
  forTerminal(letter: string, terminal: string): string {
    return /^[a-z\d]$/.test(terminal) ? this.primed(subscripted(letter, terminal)) : this.numbered("X");
  }

  #claim(name: string): boolean {
    const key = nameKey(name);
    if (this.#taken.has(key)) return false;
    this.#taken.add(key);
    return true;
  }
}

/** The letter for variables that are named after this one. */
export const letterOf = (name: string): string => /^[A-Z]/.exec(name)?.[0] ?? "S";

const subscripted = (letter: string, subscript: string): string => letter + (lowered(subscript) ?? `_${subscript}`);
