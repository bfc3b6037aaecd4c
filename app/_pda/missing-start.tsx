import type { Machine } from "@stackroom/document";
import type { ReactNode } from "react";
import { Select } from "../_ui/fields.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { editsOf } from "./canvas/edits.ts";

/** Asks for a start state while a machine has states and none of them is the start. */
export function MissingStart({ sheetId, machine }: { sheetId: string; machine: Machine }): ReactNode {
  const workspace = useWorkspace();
  if (machine.start !== null || machine.states.length === 0) return null;
  return (
    <div role="status" className="flex shrink-0 items-center gap-3 border-t bg-warn-soft px-3 py-1.5 text-[13px]">
      <p className="flex-1">This machine has no start state, so it cannot run.</p>
      {workspace.canEdit && (
        <Select
          aria-label="Start state"
          value=""
          options={[["", "Choose one…"], ...machine.states.map(({ id, name }) => [id, name] as const)]}
          onChange={editsOf(workspace, sheetId).makeStart}
          className="max-w-40"
        />
      )}
    </div>
  );
}
