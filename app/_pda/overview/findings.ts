import { conventionBreaches, type PdaAnalysis } from "@stackroom/automata";
import type { Flag } from "../canvas/canvas.tsx";
import type { Outline } from "../source.ts";

/** An analysis as remarks on the diagram. Where a part has several, the weightiest stands. */
export function flagsOf({ pda, convention, stateIds, transitionIds }: Outline, found: PdaAnalysis): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  const unreachable = new Set(found.unreachableStates);
  pda.states.forEach((name, i) => {
    if (unreachable.has(name)) flags.set(stateIds[i]!, { tone: "faded", message: "No run reaches this state." });
  });
  for (const i of found.unusedTransitions ?? []) {
    flags.set(transitionIds[i]!, { tone: "faded", message: "No accepting run uses this transition." });
  }
  for (const i of found.conflicts.flat()) {
    flags.set(transitionIds[i]!, {
      tone: "warn",
      message: "This transition and another can apply at the same moment.",
    });
  }
  for (const { transition, message } of conventionBreaches(pda, convention)) {
    flags.set(transitionIds[transition]!, { tone: "bad", message });
  }
  return flags;
}
