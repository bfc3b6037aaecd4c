import { variable } from "../grammar/model.ts";
import { nullableRounds } from "../grammar/rounds.ts";
import { displayName, printRule } from "../text/index.ts";
import { letterOf } from "./fresh-names.ts";
import type { Recorder } from "./recorder.ts";

export function addNewStart(recorder: Recorder): void {
  const old = recorder.start;
  const rule = { head: recorder.names.primed(`${letterOf(old)}₀`), body: [variable(old)] };
  recorder.start = rule.head;
  recorder.add(rule);
  recorder.endStep(
    "Add a new start variable",
    () =>
      `Add ${printRule(rule)} and start from ${rule.head} instead of ${displayName(old)}, ` +
      "so that the start variable stands on no right-hand side.",
  );
}

/** ε can only be kept by a start that stands in no body. */
export function addNewStartIfNullable(recorder: Recorder): void {
  const { start } = recorder;
  const isNullable = nullableRounds(recorder.grammar()).flat().includes(start);
  if (isNullable && recorder.rulesUsing(start).length > 0) addNewStart(recorder);
}
