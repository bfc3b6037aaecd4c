import { readMachine } from "@stackroom/document";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { storesOf, useStore } from "../_client/store.ts";
import { useCommands } from "../_workspace/commands.ts";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { Toolbar } from "../_workspace/sheet-layout.tsx";
import { UndoButtons } from "../_workspace/undo.tsx";
import { Canvas, type CanvasProps } from "./canvas/canvas.tsx";
import { MachineSettings } from "./settings.tsx";
import { TableView } from "./table/table-view.tsx";
import { TextView } from "./text/text-view.tsx";
import { ViewSwitch } from "../_ui/view-switch.tsx";

const VIEWS = [
  ["diagram", "Diagram"],
  ["table", "Table"],
  ["text", "Text"],
] as const;

/** The view that this person has of each sheet's machine. */
export const chosenView = storesOf<(typeof VIEWS)[number][0]>("diagram");

/** `children` join the toolbar. */
type Props = Omit<CanvasProps, "machine"> & { children?: ReactNode };

/** One machine, to edit as a diagram, a table or text. Nothing above this follows the states' positions. */
export function MachineViews({ children, ...props }: Props): ReactNode {
  const { sheetId, highlight } = props;
  const { canEdit } = useWorkspace();
  const machine = useDocument(readMachine, sheetId);
  const [view, setView] = [useStore(chosenView(sheetId)), chosenView(sheetId).set];
  useCommands(
    "Machine",
    VIEWS.map(([id]) => ({ label: `Show as ${id}`, run: () => setView(id) })),
  );
  return (
    <>
      <Toolbar>
        <ViewSwitch label="Show the machine as" value={view} options={VIEWS} onChange={setView} />
        <div className="ml-auto flex">
          {children}
          <UndoButtons />
        </div>
      </Toolbar>
      {view === "diagram" && (
        // On a phone, someone who only watches needs the room for the tape and the stack.
        <div className={clsx("min-h-0 lg:h-auto lg:flex-1", canEdit ? "h-[50dvh]" : "h-[26dvh]")}>
          <Canvas {...props} machine={machine} />
        </div>
      )}
      {view === "table" && <TableView key={sheetId} sheetId={sheetId} machine={machine} highlight={highlight} />}
      {view === "text" && <TextView key={sheetId} sheetId={sheetId} isEmpty={machine.states.length === 0} />}
      <div className="flex shrink-0 flex-wrap items-center gap-x-3 gap-y-1 border-t px-3 py-1.5">
        <MachineSettings sheetId={sheetId} machine={machine} />
      </div>
    </>
  );
}
