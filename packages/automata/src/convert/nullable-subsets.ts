// Hopcroft and Ullman's removal of ε-rules. Find the nullable variables, give each rule a copy for every subset of its
// nullable symbols left out, and drop the ε-rules. A body with k nullable symbols can grow into 2^k - 1 bodies.
import { nullableRounds } from "../grammar/rounds.ts";
import { displayName, printRule } from "../text/index.ts";
import { omissionsOf } from "./omissions.ts";
import type { Change, Recorder } from "./recorder.ts";
import { recordRounds } from "./round-steps.ts";
import { isAmong, variablesIn } from "./shapes.ts";
import { agreeing, listNames, listRules } from "./wording.ts";

const PHASE = "Remove ε-rules";

/** The language loses ε, if it has it. */
export function removeEpsilonRulesBySubsets(recorder: Recorder): void {
  const grammar = recorder.grammar();
  const nullable = recordRounds(recorder, {
    phase: "Find the nullable variables",
    rounds: nullableRounds(grammar),
    claim: "derives ε",
    reason: (name, known) => recorder.rulesOf(name).find(({ body }) => body.every((symbol) => isAmong(known, symbol))),
  });

  for (const rule of grammar.rules) {
    const optional = [...new Set(variablesIn(rule.body))].filter((name) => nullable.has(name));
    if (optional.length === 0) continue;
    for (const copy of omissionsOf(rule, (symbol) => isAmong(nullable, symbol), recorder)) {
      if (copy.body.length > 0) recorder.add(copy);
    }
    const explain = ({ added }: Change): string =>
      `In ${printRule(rule)}, ${listNames(optional)} ${agreeing(optional, "is", "are")} nullable. ` +
      `Leaving ${agreeing(optional, "it", "them")} out in every way that leaves a symbol gives ` +
      `${added.length > 0 ? listRules(added) : "nothing new"}.`;
    recorder.endStep(PHASE, explain, rule);
  }

  if (nullable.size === 0) return;
  for (const rule of grammar.rules) if (rule.body.length === 0) recorder.remove(rule);
  recorder.droppedEpsilon = nullable.has(recorder.start);
  recorder.endStep(
    PHASE,
    ({ removed }) =>
      `No word other than ε needs an ε-rule now, so remove ${listRules(removed)}.` +
      (recorder.droppedEpsilon
        ? ` The start ${displayName(recorder.start)} was nullable, so the language loses ε and keeps every other word.`
        : ""),
  );
}
