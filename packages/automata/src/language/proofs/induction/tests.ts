// Test cases that prune the search for a proof: a few short words of an inner form are tried on an outer form, by a
// memoised parser that is cubic in their length. No proof rests on a test.
import type { Budget } from "../../../budget.ts";
import type { Form, Forms } from "./forms.ts";

const SAMPLES = 10;
/** Longer words are not tried, which also bounds the depth of the parser's recursion. */
const MAX_WORD = 40;

export class Tests {
  readonly #forms: Forms;
  readonly #budget: Budget;
  readonly #shortWords = new Map<Form, Form[]>();
  readonly #samples = new Map<Form, Form[]>();
  readonly #parsed = { inner: new Map<Form, Map<Form, boolean>>(), outer: new Map<Form, Map<Form, boolean>>() };

  constructor(forms: Forms, budget: Budget) {
    this.#forms = forms;
    this.#budget = budget;
    for (const variable of forms.cases.keys()) this.#shortWords.set(variable, []);
    for (let changed = true; changed;) {
      changed = false;
      for (const [variable, bodies] of [...forms.cases].reverse()) {
        const known = this.#shortWords.get(variable)!;
        const found = new Set([...known, ...bodies.flatMap((body) => this.#someWords(body))]);
        const shortest = [...found].sort((a, b) => a.length - b.length).slice(0, SAMPLES);
        changed ||= shortest.some((word, i) => word !== known[i]);
        this.#shortWords.set(variable, shortest);
      }
    }
  }

  /** Whether each word tried is in one of the outer forms. */
  pass(inner: Form, outers: Form[]): boolean {
    if (!this.#samples.has(inner)) this.#samples.set(inner, this.#someWords(inner));
    return this.#samples.get(inner)!.every((word) => outers.some((outer) => this.#derives(outer, word, "outer")));
  }

  /** Varies one symbol's word at a time while the others stay shortest, and then all of them together. */
  #someWords(form: Form): Form[] {
    const choices = form.split("").map((symbol) => this.#shortWords.get(symbol) ?? [symbol]);
    this.#budget.spend(SAMPLES * form.length);
    if (form.length > MAX_WORD || choices.some((words) => words.length === 0)) return [];
    const shortest = choices.map((words) => words[0]!);
    const found = new Set([shortest.join("")]);
    for (let rank = 1; rank < SAMPLES; rank++) {
      for (const [i, words] of choices.entries())
        if (rank < words.length) found.add(shortest.with(i, words[rank]!).join(""));
      if (rank <= 2) found.add(choices.map((words) => words[rank % words.length]).join(""));
    }
    this.#budget.spend(found.size * form.length);
    return [...found].filter((word) => word.length <= MAX_WORD);
  }

  #derives(form: Form, word: Form, reading: "inner" | "outer"): boolean {
    const { cases, choices } = this.#forms;
    this.#budget.spend(1);
    if (form === "" || word === "")
      return form === word || (word === "" && reading === "outer" && this.#forms.isNullable(form));
    if (reading === "inner" && form.length > word.length) return false;
    const [first, last] = [form[0]!, form[form.length - 1]!];
    if (!choices.has(first)) return first === word[0] && this.#derives(form.slice(1), word.slice(1), reading);
    if (!choices.has(last)) return last === word.at(-1) && this.#derives(form.slice(0, -1), word.slice(0, -1), reading);

    if (!this.#parsed[reading].has(form)) this.#parsed[reading].set(form, new Map());
    const parsed = this.#parsed[reading].get(form)!;
    let derives = parsed.get(word);
    if (derives !== undefined) return derives;
    if (form.length === 1) {
      derives =
        cases.get(form)?.some((body) => this.#derives(body, word, "inner")) ??
        choices.get(form)!.some((body) => this.#derives(body, word, "outer"));
    } else {
      const rest = form.slice(1);
      const [least, most] = reading === "inner" ? [1, word.length - rest.length] : [0, word.length];
      derives = false;
      for (let cut = least; !derives && cut <= most; cut++) {
        derives = this.#derives(first, word.slice(0, cut), reading) && this.#derives(rest, word.slice(cut), reading);
      }
    }
    parsed.set(word, derives);
    return derives;
  }
}
