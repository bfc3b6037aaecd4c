import { variable } from "../grammar/model.ts";
import { displayName, printRule } from "../text/index.ts";
import type { Recorder } from "./recorder.ts";

export function addNewStart(recorder: Recorder): void {
  const old = recorder.start;
  const letter = /^[A-Z]/.exec(old)?.[0] ?? "S";
  const rule = { head: recorder.names.primed(`${letter}₀`), body: [variable(old)] };
  recorder.start = rule.head;
  recorder.add(rule);
  recorder.endStep(
    "Add a new start variable",
    () =>
      `Add ${printRule(rule)} and start from ${rule.head} instead of ${displayName(old)}, ` +
      "so that the start variable stands on no right-hand side.",
  );
}
