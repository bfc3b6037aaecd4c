import type { Machine } from "@stackroom/document";
import { useState, type ReactNode } from "react";
import { useWorkspace } from "../../_workspace/context.ts";
import type { Highlight } from "../canvas/canvas.tsx";
import { editsOf } from "../canvas/edits.ts";
import { StatesTable } from "./states-table.tsx";
import { TransitionsTable } from "./transitions-table.tsx";

type Props = { sheetId: string; machine: Machine; highlight: Highlight | undefined };

/** The machine as form controls: all that the diagram can do, for a keyboard or a screen reader. */
export function TableView({ sheetId, machine, highlight }: Props): ReactNode {
  const workspace = useWorkspace();
  const [news, say] = useState("");
  const edits = workspace.canEdit ? editsOf(workspace, sheetId) : null;
  const lit = [highlight?.states ?? [], highlight?.transitions ?? []].flat();
  const props = { sheetId, machine, edits, lit, say };
  return (
    <div className="relative min-h-0 flex-1 space-y-6 p-3 lg:overflow-y-auto">
      <StatesTable {...props} />
      {machine.states.length > 0 && <TransitionsTable {...props} />}
      <p role="status" className="sr-only">
        {news}
      </p>
    </div>
  );
}
