import type { GrammarSymbol, Rule } from "../grammar/model.ts";
import { displayName, printRule } from "../text/index.ts";

const MAX_LISTED = 6;

/** "x", "x and y", "x, y and z". A long list ends in "and 12 more", since the step itself holds every rule. */
export function listOf<Item>(items: Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, MAX_LISTED).map((item) => show(item));
  if (items.length > MAX_LISTED) shown.push(`${items.length - MAX_LISTED} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export const listRules = (rules: Rule[]): string => listOf(rules, printRule);

export const listNames = (names: string[]): string => listOf(names, displayName);

/** A string of symbols, as it would stand on a right-hand side. */
export const printBody = (body: GrammarSymbol[]): string => printRule({ head: "S", body }).replace("S → ", "");

/** The form of a word that agrees with a list. */
export const agreeing = (items: unknown[], one: string, several: string): string =>
  items.length === 1 ? one : several;

/** A sentence, with a space before it, on the rules that a step does not bring back. Empty if there are none. */
export function stayingOut(rules: Rule[]): string {
  if (rules.length === 0) return "";
  return ` ${listRules(rules)} ${agreeing(rules, "does", "do")} not come back, having been removed already.`;
}
