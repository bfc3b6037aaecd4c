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
import type { Derivation, TaskOf, Verdict } from "./model.ts";
import { firstHopeless, right, showWord, wrongAt } from "./verdicts.ts";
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

export function checkDerivation({ grammar, word, order }: TaskOf<"derive-word">, forms: Derivation): Verdict {
  const reading = readDerivation(grammar, forms, order);
  const sound = "places" in reading ? forms : forms.slice(0, reading.index);
  const lost = firstHopeless(sound, (form) => testGrammar(startingWith(grammar, [form]), [word])[0]!);
  if (lost >= 0) {
    const form = printBody(forms[lost]!);
    const reason = `Step ${lost} follows the rules, but ${form} can no longer become ${showWord(word)}.`;
    return wrongAt(lost, reason, mistake("dead-end-form", { form }));
  }
  if (!("places" in reading)) return wrongAt(reading.index, reading.reason, reading.mistake);
  const last = forms.at(-1)!;
  if (last.some(isVariable)) {
    return wrongAt(
      forms.length - 1,
      `Good so far, but ${printBody(last)} still has a variable.`,
      mistake("unfinished"),
    );
  }
  return right(`Every step follows a rule, and the last gives ${showWord(word)}.`);
}
