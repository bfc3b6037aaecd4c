// A claim α ⊆ β says that every word of the inner form α is a word of the outer form β. It follows from others by:
//  - cases: put each body of one variable of α in its place, and prove all the results;
//  - choice: put some one body of a variable of β in its place;
//  - derivative: xα ⊆ β if α ⊆ β₁ ∪ … ∪ βₙ and β derives each xβᵢ, and likewise at the other end;
//  - split: α₁α₂ ⊆ β₁β₂ if α₁ ⊆ β₁ and α₂ ⊆ β₂;
//  - lemma: αγα′ ⊆ β if γ ⊆ A and αAα′ ⊆ β, for a variable A.
// No symbol of an inner form derives ε, so a premise about a proper part of α is needed only for shorter words.
import type { Budget } from "../../../budget.ts";
import { derivativesOf, symbolAt, without, type End } from "./derivatives.ts";
import type { Form, Forms } from "./forms.ts";
import type { Tests } from "./tests.ts";

export type Premise = { claim: Claim; isShorter: boolean };

/** Each way is a list of premises that together give the claim. `ways` is null until they have been looked for. */
export type Claim = { inner: Form; outer: Form; ways: Premise[][] | null; isProved: boolean };

/** A premise before it is tested. */
type Wish = [inner: Form, outer: Form, isShorter: boolean];

const ENDS = ["first", "last"] as const;
const MAX_LEMMA = 3;
const MAX_FORM = 40;
const WISH_COST = 4;

const replaced = (form: Form, from: number, to: number, middle: Form): Form =>
  form.slice(0, from) + middle + form.slice(to);

/** The first and the last variable of a form, with their bodies. */
function outermost(form: Form, bodies: Map<Form, Form[]>): [number, Form[]][] {
  const places = form.split("").flatMap((symbol, i) => (bodies.has(symbol) ? [i] : []));
  return places.filter((_, k) => k === 0 || k === places.length - 1).map((i) => [i, bodies.get(form[i]!)!]);
}

/** The claims that lead to one grammar's words being among the other's. */
export class Claims {
  readonly #known = new Map<Form, Map<Form, Claim | null>>();
  readonly #hosts = new Map<Form, Form[]>();
  readonly #derivatives = new Map<string, Map<Form, Form[]>>();
  readonly #outerVariables = new Set<Form>();
  readonly #forms: Forms;
  readonly #tests: Tests;
  readonly #budget: Budget;

  constructor(forms: Forms, tests: Tests, outerStart: Form, budget: Budget) {
    this.#forms = forms;
    this.#tests = tests;
    this.#budget = budget;
    this.#outerVariables.add(outerStart);
    for (const variable of this.#outerVariables) {
      const symbols = forms.choices.get(variable)!.join("").split("");
      for (const symbol of symbols) if (forms.choices.has(symbol)) this.#outerVariables.add(symbol);
    }
  }

  /** Null if it is refuted or too long. */
  claim(inner: Form, outer: Form): Claim | null {
    if (!this.#known.has(inner)) this.#known.set(inner, new Map());
    const known = this.#known.get(inner)!;
    if (!known.has(outer)) {
      const isProved = inner === outer || (inner === "" && this.#forms.isNullable(outer));
      const isOpen = !isProved && inner.length + outer.length <= MAX_FORM && this.#tests.pass(inner, [outer]);
      known.set(outer, isProved || isOpen ? { inner, outer, ways: null, isProved } : null);
    }
    return known.get(outer) ?? null;
  }

  waysOf({ inner, outer }: Claim): Premise[][] {
    const ways: Premise[][] = [];
    for (const [i, bodies] of outermost(inner, this.#forms.cases)) {
      const way = this.#way(bodies.map((body) => [replaced(inner, i, i + 1, body), outer, false]));
      // The cases are together the same as the claim, so it falls with any of them.
      if (!way) return [];
      ways.push(way);
    }
    for (const wishes of this.#otherWishes(inner, outer)) {
      const way = this.#way(wishes);
      if (way?.every(({ claim }) => claim.isProved)) return [way];
      if (way) ways.push(way);
    }
    return ways;
  }

  #way(wishes: Wish[]): Premise[] | null {
    const premises: Premise[] = [];
    for (const [whole, wholeOuter, isShorter] of wishes) {
      this.#budget.spend(WISH_COST + whole.length + wholeOuter.length);
      let [inner, outer] = [whole, wholeOuter];
      for (const end of ENDS) {
        while (
          inner !== "" &&
          symbolAt(inner, end) === symbolAt(outer, end) &&
          !this.#forms.cases.has(symbolAt(inner, end))
        ) {
          [inner, outer] = [without(inner, end), without(outer, end)];
        }
      }
      const claim = this.claim(inner, outer);
      if (!claim) return null;
      premises.push({ claim, isShorter: isShorter || inner.length < whole.length });
    }
    return premises;
  }

  #hostsOf(part: Form): Form[] {
    if (!this.#hosts.has(part)) {
      const candidates = this.#outerVariables.has(part) ? [] : [...this.#outerVariables];
      this.#hosts.set(
        part,
        candidates.filter((host) => this.claim(part, host)),
      );
    }
    return this.#hosts.get(part)!;
  }

  /** Keeps only the derivatives that the tests need, so that the same unions come round again. */
  #derivative(inner: Form, outer: Form, end: End): Wish | null {
    const key = `${end} ${outer}`;
    if (!this.#derivatives.has(key)) this.#derivatives.set(key, derivativesOf(outer, end, this.#forms, this.#budget));
    let kept = this.#derivatives.get(key)!.get(symbolAt(inner, end));
    const rest = without(inner, end);
    if (!kept || !this.#tests.pass(rest, kept)) return null;
    for (let i = kept.length - 1; i >= 0 && kept.length > 1; i--) {
      const others: Form[] = kept.toSpliced(i, 1);
      if (this.#tests.pass(rest, others)) kept = others;
    }
    return [rest, this.#forms.union(kept), true];
  }

  *#otherWishes(inner: Form, outer: Form): Generator<Wish[]> {
    for (const end of ENDS) {
      const wish = this.#derivative(inner, outer, end);
      if (wish) yield [wish];
    }
    for (const [i, bodies] of outermost(outer, this.#forms.choices)) {
      for (const body of bodies) yield [[inner, replaced(outer, i, i + 1, body), false]];
    }
    for (let i = 1; i < inner.length; i++) {
      for (let j = 1; j < outer.length; j++) {
        yield [
          [inner.slice(0, i), outer.slice(0, j), true],
          [inner.slice(i), outer.slice(j), true],
        ];
      }
    }
    for (let width = 1; width <= MAX_LEMMA && width < inner.length; width++) {
      for (let from = 0; from + width <= inner.length; from++) {
        const part = inner.slice(from, from + width);
        if (!part.split("").some((symbol) => this.#forms.cases.has(symbol))) continue;
        for (const host of this.#hostsOf(part)) {
          yield [
            [part, host, true],
            [replaced(inner, from, from + width, host), outer, false],
          ];
        }
      }
    }
  }
}
