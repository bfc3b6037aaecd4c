import { type Grammar, type Rule, ruleKey } from "../grammar/model.ts";

/** One move on the board: take `removed` out of the set of rules, then put `added` in. */
export type Step = {
  /** A short heading, which consecutive steps share. */
  phase: string;
  explanation: string;
  removed: Rule[];
  added: Rule[];
  /** The rule that calls for this step, if a single one does. */
  cause?: Rule;
  /** The start variable after the step. */
  start: string;
};

/** A place in the list of one head's rules. It stays when its rule goes, so that a replacement can follow it. */
type Place = { rule?: Rule; next?: Place };

/**
 * The grammar after the first `count` steps, laid out as a book would: grouped by head, the start first, and each new
 * rule in the place of the rule that it replaces. A rule that was written twice is listed once.
 */
export function rulesAfter(grammar: Grammar, steps: Step[], count: number): Grammar {
  const lists = new Map<string, { first: Place; last: Place }>();
  const places = new Map<string, Place>();
  const put = (rule: Rule, after?: Place): Place => {
    const key = ruleKey(rule);
    if (places.has(key)) return places.get(key)!;
    const first: Place = {};
    const list = lists.get(rule.head) ?? { first, last: first };
    const before = after ?? list.last;
    const place: Place = { rule, next: before.next };
    before.next = place;
    if (before === list.last) list.last = place;
    lists.set(rule.head, list);
    places.set(key, place);
    return place;
  };

  for (const rule of grammar.rules) put(rule);
  let { start } = grammar;
  for (const step of steps.slice(0, Math.max(count, 0))) {
    const vacancies = new Map<string, Place[]>(step.removed.map(({ head }) => [head, []]));
    for (const rule of step.removed.toReversed()) {
      const key = ruleKey(rule);
      const place = places.get(key);
      if (!place) continue;
      places.delete(key);
      place.rule = undefined;
      vacancies.get(rule.head)!.push(place);
    }
    for (const rule of step.added) {
      const open = vacancies.get(rule.head);
      const place = put(rule, open?.pop());
      // Rules beyond the number replaced follow the last replacement.
      if (open?.length === 0) open.push(place);
    }
    start = step.start;
  }

  const rules: Rule[] = [];
  for (const head of new Set([start, ...lists.keys()])) {
    for (let place = lists.get(head)?.first; place; place = place.next) if (place.rule) rules.push(place.rule);
  }
  return { start, rules };
}
