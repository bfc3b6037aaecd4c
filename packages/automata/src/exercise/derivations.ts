// A derivation is given as its forms alone. A step is sound if some variable of one form, replaced by some body, gives
// the next: the variable must lie between what the two forms share at the front and at the back. Linear in the forms,
// times the length of a body.
import { printBody } from "../convert/wording.ts";
import { type Grammar, type GrammarSymbol, ruleKey, type Word } from "../grammar/model.ts";
import { testGrammar } from "../parse/index.ts";
import { type DerivationOrder, isSameSymbol, placesOf } from "../parse/replay.ts";
import { displayName } from "../text/index.ts";
import { startingWith } from "./languages.ts";
import { mistake } from "./mistakes.ts";
import type { Derivation } from "./model.ts";
import { firstHopeless } from "./verdicts.ts";
import type { Mistake } from "./wording.ts";

type Form = GrammarSymbol[];

/** For each step, the places in its form at which a rule could have been used; or the first form that is wrong. */
export type Reading = { places: number[][] } | { index: number; reason: string; mistake: Mistake };

export const isVariable = ({ kind }: GrammarSymbol): boolean => kind === "variable";

export const placeInOrder = (form: Form, order: DerivationOrder): number =>
  order === "leftmost" ? form.findIndex(isVariable) : form.findLastIndex(isVariable);

export function readDerivation(grammar: Grammar, forms: Derivation, order?: DerivationOrder): Reading {
  const [first] = forms;
  if (first?.length !== 1 || !isSameSymbol(first[0], { kind: "variable", name: grammar.start })) {
    const reason = `A derivation begins with the start variable, ${displayName(grammar.start)}, alone.`;
    return { index: 0, reason, mistake: mistake("wrong-start") };
  }
  const rules = new Set(grammar.rules.map(ruleKey));
  const places: number[][] = [];
  for (let index = 1; index < forms.length; index++) {
    const [form, next] = [forms[index - 1]!, forms[index]!];
    const found = placesOf(form, next, rules);
    if (found.length === 0) {
      const reason = `Step ${index} is wrong: no single use of a rule turns ${printBody(form)} into ${printBody(next)}.`;
      return { index, reason, mistake: mistake("wrong-step") };
    }
    if (order && !found.includes(placeInOrder(form, order))) {
      const reason = `Step ${index} uses a rule, but not on the ${order} variable of ${printBody(form)}.`;
      return { index, reason, mistake: mistake("wrong-order", { order }) };
    }
    places.push(found);
  }
  return { places };
}

export const wordOf = (form: Form): Word => form.map(({ name }) => name);

/** The first form of a sound derivation that can no longer become the word, or -1. */
export const firstDeadEnd = (grammar: Grammar, word: Word, forms: Derivation): number =>
  firstHopeless(forms, (form) => testGrammar(startingWith(grammar, [form]), [word])[0]!);
