import { printPda } from "@stackroom/automata";
import { pdaOf, readMachine, textOf, type Sheet } from "@stackroom/document";
import type * as Y from "yjs";
import { toast } from "../../_ui/toast.tsx";
import { startDraft, type Draft } from "./draft.ts";

function contentOf(doc: Y.Doc, { id, kind }: Sheet): Partial<Draft> | null {
  const text = textOf(doc, id)?.toString() ?? "";
  if (kind === "notes") return { statement: text };
  if (kind === "grammar") return { grammar: text };
  const machine = readMachine(doc, id);
  const pda = pdaOf(machine);
  return pda && { kind: "build-pda", source: "pda", pda: printPda(pda, machine.convention) };
}

/** Opens the exercise editor on a copy of the sheet. */
export function makeExerciseFrom(doc: Y.Doc, sheet: Sheet): void {
  const content = contentOf(doc, sheet);
  if (!content) return toast("Give the machine a start state first.");
  location.assign(startDraft({ title: sheet.title, ...content }));
}
