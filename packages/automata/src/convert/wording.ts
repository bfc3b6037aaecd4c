import type { Rule } from "../grammar/model.ts";
import { printRule } from "../text/index.ts";

const MAX_LISTED = 6;

/** "x", "x and y", "x, y and z". A long list ends in "and 12 more", since the step itself holds every rule. */
export function listOf<Item>(items: Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, MAX_LISTED).map((item) => show(item));
  if (items.length > MAX_LISTED) shown.push(`${items.length - MAX_LISTED} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export const listRules = (rules: Rule[]): string => listOf(rules, printRule);

/** A sentence, with a space before it, on the rules that a step does not bring back. Empty if there are none. */
export function stayingOut(rules: Rule[]): string {
  if (rules.length === 0) return "";
  return ` ${listRules(rules)} ${rules.length === 1 ? "does" : "do"} not come back, having been removed already.`;
}
