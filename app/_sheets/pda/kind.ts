import { printPda } from "@stackroom/automata";
import { readMachine } from "@stackroom/document";
import { Waypoints } from "lucide-react";
import { FollowedView } from "../../_pda/followed-view.ts";
import { MachineField } from "../../_pda/machine-field.tsx";
import { machineSource, settledMachine } from "../../_pda/source.ts";
import { mapSource } from "../../_results/source.ts";
import { mapWatched } from "../../_results/watched.ts";
import type { SheetKindView } from "../kind.ts";
import { MachineDifference } from "./difference.tsx";
import { PdaSheet } from "./pda-sheet.tsx";
import { PrintedMachine } from "./printed.tsx";

export const pda: SheetKindView<"pda"> = {
  title: "PDA",
  icon: Waypoints,
  blank: { kind: "pda" },
  Editor: PdaSheet,
  Field: MachineField,
  Printed: PrintedMachine,
  Difference: MachineDifference,
  Following: FollowedView,
  seed: (place, sheetId) =>
    mapSource(settledMachine(place, sheetId), ({ pda, convention }) => ({ pda: printPda(pda, convention) })),
  language: {
    watch: (place, sheetId) =>
      mapWatched(machineSource(place, sheetId), (source) => mapSource(source, ({ pda }) => ({ pda }))),
    isFilled: (doc, sheetId) => readMachine(doc, sheetId).transitions.length > 0,
  },
  readLayout(doc, sheetId) {
    const { convention, states } = readMachine(doc, sheetId);
    return { convention, places: states.map(({ name, position }) => [name, position]) };
  },
};
