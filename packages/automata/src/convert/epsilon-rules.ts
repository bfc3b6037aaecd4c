// Sipser's removal of ε-rules, one a step. When A → ε goes, each rule that uses A gains a copy for every choice of
// occurrences left out. That may make new ε-rules, but one that was removed never comes back, so there is at most one
// step for each variable. A body with k nullable symbols can grow into 2^k bodies.
import type { GrammarSymbol, Rule } from "../grammar/model.ts";
import { nullableRounds } from "../grammar/rounds.ts";
import { displayName, printRule } from "../text/index.ts";
import { expectRoomForOmissions, omissionsOf } from "./omissions.ts";
import type { Change, Recorder } from "./recorder.ts";
import { isAmong } from "./shapes.ts";
import { listRules, stayingOut } from "./wording.ts";

/** The start must stand in no body. It keeps its ε-rule, and so the language keeps ε. */
export function removeEpsilonRulesOneByOne(recorder: Recorder): void {
  const grammar = recorder.grammar();
  const nullable = new Set(nullableRounds(grammar).flat());
  for (const rule of grammar.rules) expectRoomForOmissions(rule, (symbol) => isAmong(nullable, symbol), recorder);

  const mustGo = ({ head, body }: Rule): boolean => body.length === 0 && head !== recorder.start;
  const queue = grammar.rules.filter(mustGo);
  const gone: Rule[] = [];
  const goneHeads = new Set<string>();

  for (const rule of queue) {
    recorder.remove(rule);
    gone.push(rule);
    goneHeads.add(rule.head);

    const users = recorder.rulesUsing(rule.head);
    const isOptional = ({ kind, name }: GrammarSymbol): boolean => kind === "variable" && name === rule.head;
    const barred = new Map<string, Rule>();
    for (const user of users) {
      for (const copy of omissionsOf(user, isOptional, recorder)) {
        if (copy.body.length === 0 && goneHeads.has(copy.head)) barred.set(copy.head, copy);
        else if (recorder.add(copy) && mustGo(copy)) queue.push(copy);
      }
    }

    const explain = (change: Change): string =>
      explainCopies(rule, users, change, recorder.start) +
      stayingOut([...barred.values()]) +
      (gone.length > 1 ? ` Removed so far: ${listRules(gone)}.` : "");
    recorder.endStep("Remove ε-rules", explain, rule);
  }
}

function explainCopies(rule: Rule, users: Rule[], { added }: Change, start: string): string {
  const [removal, name] = [`Remove ${printRule(rule)}.`, displayName(rule.head)];
  if (users.length === 0) return `${removal} No rule uses ${name}, so nothing takes its place.`;
  const copies = added.length > 0 ? listRules(added) : "nothing new";
  const kept = added.find(({ head, body }) => head === start && body.length === 0);
  return (
    `${removal} Leaving ${name} out of ${listRules(users)} in every possible way gives ${copies}.` +
    (kept ? ` ${printRule(kept)} will stay, because the language contains ε.` : "")
  );
}
