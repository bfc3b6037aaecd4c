import { readPda, type Convention, type Pda } from "@stackroom/automata";
import { useMemo, type ReactNode } from "react";
import { SourceField, type FieldProps } from "../_editor/source-field.tsx";
import { MachinePicture, stageOf } from "./canvas/machine-picture.tsx";

const EXAMPLE = "start: q0\naccept: q1\nq0 -> q1: a, eps -> X";

function MachineDrawing({ pda, convention }: { pda: Pda; convention: Convention }): ReactNode {
  const stage = useMemo(() => stageOf(pda, [], convention), [pda, convention]);
  return <MachinePicture pda={pda} stage={stage} label="State diagram" />;
}

export const MachineField = (props: FieldProps): ReactNode => (
  <SourceField label="Machine" example={EXAMPLE} read={readPda} {...props}>
    {({ pda, convention }) => pda && <MachineDrawing pda={pda} convention={convention} />}
  </SourceField>
);
