import { readGrammar } from "@stackroom/automata";
import type { ReactNode } from "react";
import { SourceField, type FieldProps } from "../_editor/source-field.tsx";
import { RulesView } from "./rules-view.tsx";

export const GrammarField = (props: FieldProps): ReactNode => (
  <SourceField label="Grammar" example="S -> aSb | eps" read={readGrammar} {...props}>
    {({ grammar }) => grammar && <RulesView rules={grammar.rules} className="rounded-lg bg-sunken px-4 py-3" />}
  </SourceField>
);
