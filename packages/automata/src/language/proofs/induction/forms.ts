// Sentential forms over the symbols of two grammars at once. A variable has two readings. In the inner form of a claim
// it stands for its words other than ε, so that a proper part of the form has shorter words. In the outer form it stands
// for all its words, so that nothing has to be known about which parts are empty.
import type { Budget } from "../../../budget.ts";
import { longestWords, shortestWords } from "../../lengths.ts";
import { isVariable, type Body, type Numbered } from "../../numbered.ts";
import { partsOf } from "../../parts.ts";
import { merged } from "../merging.ts";
import { withoutEpsilon } from "../rewriting.ts";
import { withoutUnitRules } from "../simplifying.ts";

/** One code unit for each symbol, so that forms are quick to cut, join and look up. A word is a form too. */
export type Form = string;

const MAX_SYMBOLS = 0x10000;

export class Forms {
  /** The start variable of each grammar. */
  readonly starts: Form[];
  /** Each variable's bodies in the inner reading. None is ε or a single variable. */
  readonly cases = new Map<Form, Form[]>();
  /** Each variable's bodies in the outer reading. A union is a variable that has only these. */
  readonly choices = new Map<Form, Form[]>();
  readonly #nullable = new Set<Form>();
  readonly #codes = new Map<number | string, Form>();
  readonly #budget: Budget;

  constructor(grammars: Numbered[], budget: Budget) {
    this.#budget = budget;
    const { grammar, starts } = merged(grammars, budget);
    const parts = partsOf(grammar);
    const shortest = shortestWords(parts).length;
    const proper = withoutUnitRules(withoutEpsilon(grammar, shortest, longestWords(parts), budget), budget);
    const spelled = (body: Body): Form => body.map((symbol) => this.#codeOf(symbol)).join("");
    const reached = new Set(starts);
    for (const head of reached) {
      for (const symbol of grammar[head]!.flat()) if (isVariable(symbol)) reached.add(symbol);
      const variable = this.#codeOf(head);
      this.cases.set(variable, proper[head]!.map(spelled));
      this.choices.set(variable, grammar[head]!.map(spelled));
      if (shortest[head] === 0) this.#nullable.add(variable);
    }
    this.starts = starts.map((start) => this.#codeOf(start));
  }

  /** In the outer reading. */
  isNullable(form: Form): boolean {
    for (let i = 0; i < form.length; i++) if (!this.#nullable.has(form[i]!)) return false;
    return true;
  }

  /** An outer form with the words of all of these, of which there is at least one. */
  union(forms: Form[]): Form {
    const first = forms[0]!;
    if (forms.length === 1) return first;
    let [from, to] = [0, 0];
    while (forms.every((form) => from < form.length && form[from] === first[from])) from++;
    while (forms.every((form) => from + to < form.length && form.at(-1 - to) === first.at(-1 - to))) to++;
    const middles = forms.map((form) => form.slice(from, form.length - to)).sort();
    const variable = this.#codeOf(JSON.stringify(middles));
    this.choices.set(variable, middles);
    if (middles.some((middle) => this.isNullable(middle))) this.#nullable.add(variable);
    return first.slice(0, from) + variable + first.slice(first.length - to);
  }

  #codeOf(name: number | string): Form {
    if (this.#codes.size === MAX_SYMBOLS) this.#budget.spend(Infinity);
    if (!this.#codes.has(name)) this.#codes.set(name, String.fromCharCode(this.#codes.size));
    return this.#codes.get(name)!;
  }
}
