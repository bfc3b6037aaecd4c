import { readMachine, sketchOf } from "../../machine/read.ts";
import type { AnswerStorage } from "../kind.ts";
import { ifSmall, linesPicture } from "../pictures.ts";

export const buildPda: AnswerStorage<"build-pda"> = {
  sheet: { kind: "pda" },
  read(doc, key) {
    const pda = sketchOf(readMachine(doc, key));
    if (!pda) return { draft: null, problem: "Add a state first." };
    return { draft: { pda }, problem: pda.start === "" ? "Choose a start state first." : undefined };
  },
  picture: ({ pda }, _task, doc, key) =>
    ifSmall({ kind: "machine", machine: readMachine(doc, key) }) ??
    linesPicture([`States: ${pda.states.length}`, `Transitions: ${pda.transitions.length}`]),
  lines: () => [],
};
