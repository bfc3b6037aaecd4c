// Drops what derives no string of terminals, and then what the start cannot reach. In the other order, the first could
// leave unreachable rules behind. Linear in the grammar.
import { variablesOf } from "../grammar/model.ts";
import { generatingRounds } from "../grammar/rounds.ts";
import { reachableRounds } from "../grammar/useless.ts";
import { displayName } from "../text/index.ts";
import type { Recorder } from "./recorder.ts";
import { recordRounds } from "./round-steps.ts";
import { variablesIn } from "./shapes.ts";
import { listRules } from "./wording.ts";

export function removeUselessSymbols(recorder: Recorder): void {
  removeNonGenerating(recorder);
  const reachable = recordRounds(recorder, {
    phase: "Find the reachable variables",
    rounds: reachableRounds(recorder.grammar()),
    claim: "can be reached",
    reason: (name, known) => recorder.rulesUsing(name).find(({ head }) => known.has(head)),
  });
  for (const name of recorder.heads().filter((head) => !reachable.has(head))) {
    for (const rule of recorder.rulesOf(name)) recorder.remove(rule);
    recorder.endStep(
      "Remove unreachable variables",
      ({ removed }) =>
        `No derivation from ${displayName(recorder.start)} reaches ${displayName(name)}. Remove ${listRules(removed)}.`,
    );
  }
}

function removeNonGenerating(recorder: Recorder): void {
  const grammar = recorder.grammar();
  const generating = recordRounds(recorder, {
    phase: "Find the generating variables",
    rounds: generatingRounds(grammar),
    claim: "derives a string of terminals",
    reason: (name, known) => recorder.rulesOf(name).find(({ body }) => variablesIn(body).every((v) => known.has(v))),
  });
  for (const name of variablesOf(grammar).filter((variable) => !generating.has(variable))) {
    const rules = [...new Set([...recorder.rulesOf(name), ...recorder.rulesUsing(name)])];
    if (rules.length === 0 && name !== recorder.start) continue;
    for (const rule of rules) recorder.remove(rule);
    recorder.endStep(
      "Remove non-generating variables",
      () =>
        `${displayName(name)} derives no string of terminals` +
        (name === recorder.start ? ", so the language is empty." : ", so no rule that mentions it can finish.") +
        (rules.length > 0 ? ` Remove ${listRules(rules)}.` : ""),
    );
  }
}
