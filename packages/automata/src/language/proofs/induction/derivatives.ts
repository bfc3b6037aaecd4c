// A derivative of an outer form by a symbol x: forms β such that it derives xβ, found by unfolding its first variable
// again and again. Left recursion makes them endless, so the unfolding is bounded. Missing some is safe, because it only
// makes a claim harder to prove. From the other end, the same gives forms with βx.
import type { Budget } from "../../../budget.ts";
import type { Form, Forms } from "./forms.ts";

export type End = "first" | "last";

const MAX_UNFOLDED = 60;
const MAX_GROWTH = 4;
const UNFOLDING_COST = 4;

export const symbolAt = (form: Form, end: End): Form => (end === "first" ? form.slice(0, 1) : form.slice(-1));
export const without = (form: Form, end: End): Form => (end === "first" ? form.slice(1) : form.slice(0, -1));

/** For each symbol, its derivatives, the shortest first. */
export function derivativesOf(outer: Form, end: End, forms: Forms, budget: Budget): Map<Form, Form[]> {
  const unfolded = new Set([outer]);
  for (const form of unfolded) {
    if (unfolded.size > MAX_UNFOLDED) break;
    const rest = without(form, end);
    for (const body of forms.choices.get(symbolAt(form, end)) ?? []) {
      budget.spend(UNFOLDING_COST);
      if (body.length + rest.length <= outer.length + MAX_GROWTH)
        unfolded.add(end === "first" ? body + rest : rest + body);
    }
  }
  const derivatives = new Map<Form, Form[]>();
  for (const form of [...unfolded].sort((a, b) => a.length - b.length)) {
    const symbol = symbolAt(form, end);
    if (!derivatives.has(symbol)) derivatives.set(symbol, []);
    derivatives.get(symbol)!.push(without(form, end));
  }
  return derivatives;
}
