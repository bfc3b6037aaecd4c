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

/**
 * The grammar after the first `count` steps, laid out as a book would: grouped by head, the start first, and each new
 * rule in the place of the rule that it replaces. A rule that was written twice is listed once.
 */
export function rulesAfter(grammar: Grammar, steps: Step[], count: number): Grammar {
  const groups = new Map<string, Map<string, { rule: Rule; place: number }>>();
  let nextPlace = 0;
  const put = (rule: Rule, place = nextPlace++): void => {
    if (!groups.has(rule.head)) groups.set(rule.head, new Map());
    const [group, key] = [groups.get(rule.head)!, ruleKey(rule)];
    if (!group.has(key)) group.set(key, { rule, place });
  };

  for (const rule of grammar.rules) put(rule);
  let { start } = grammar;
  for (const step of steps.slice(0, Math.max(count, 0))) {
    const vacancies = new Map<string, number[]>(step.removed.map(({ head }) => [head, []]));
    for (const rule of step.removed.toReversed()) {
      const [group, key] = [groups.get(rule.head), ruleKey(rule)];
      const leaving = group?.get(key);
      if (leaving) vacancies.get(rule.head)!.push(leaving.place);
      group?.delete(key);
    }
    for (const rule of step.added) {
      // Rules beyond those replaced share the last vacancy, and the stable sort keeps them in order there.
      const places = vacancies.get(rule.head) ?? [];
      put(rule, places.length > 1 ? places.pop() : places[0]);
    }
    start = step.start;
  }

  const rules = [...new Set([start, ...groups.keys()])].flatMap((head) =>
    [...(groups.get(head)?.values() ?? [])].sort((a, b) => a.place - b.place).map(({ rule }) => rule),
  );
  return { start, rules };
}
