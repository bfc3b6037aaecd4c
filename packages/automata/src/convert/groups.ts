import { stronglyConnected } from "../grammar/components.ts";
import type { Rule } from "../grammar/model.ts";
import type { Recorder } from "./recorder.ts";

/**
 * The heads in groups that lead to one another, where a rule leads from its head to the variables that `leadsTo` picks.
 * A group comes after those that it leads to, and lists its variables in the order in which they first head a rule.
 */
export function groupsOf(recorder: Recorder, leadsTo: (rule: Rule) => string[]): string[][] {
  const heads = recorder.heads();
  const indexes = new Map(heads.map((head, index) => [head, index]));
  const successors = heads.map((): number[] => []);
  for (const rule of recorder.grammar().rules) {
    for (const name of leadsTo(rule)) {
      if (indexes.has(name)) successors[indexes.get(rule.head)!]!.push(indexes.get(name)!);
    }
  }
  return stronglyConnected(successors).map((group) => group.sort((a, b) => a - b).map((index) => heads[index]!));
}

/** Adds an item to the list under a key. */
export function fileUnder<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(item);
}
