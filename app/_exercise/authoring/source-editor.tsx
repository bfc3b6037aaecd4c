import type { ReactNode } from "react";
import type { FieldProps } from "../../_editor/source-field.tsx";
import { GrammarField } from "../../_grammar/grammar-field.tsx";
import { MachineField } from "../../_pda/machine-field.tsx";

const FIELDS = { grammar: GrammarField, pda: MachineField };

/** The grammar or the machine of an exercise. */
export function SourceEditor({ source, ...props }: FieldProps & { source: "grammar" | "pda" }): ReactNode {
  const Field = FIELDS[source];
  return <Field {...props} />;
}
