import type { Sheet } from "@stackroom/document";
import type { ReactNode } from "react";
import { Boundary } from "../_ui/boundary.tsx";
import { GrammarSheet } from "./grammar/grammar-sheet.tsx";
import { NotesSheet } from "./notes/notes-sheet.tsx";
import { PdaSheet } from "./pda/pda-sheet.tsx";

const SHEETS = { grammar: GrammarSheet, pda: PdaSheet, notes: NotesSheet };

export function SheetView({ sheet }: { sheet: Sheet }): ReactNode {
  const View = SHEETS[sheet.kind];
  return (
    <Boundary>
      <View sheet={sheet} />
    </Boundary>
  );
}
