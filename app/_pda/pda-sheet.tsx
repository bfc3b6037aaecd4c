import { pdaOf, readMachine, type Sheet } from "@stackroom/document";
import { useMemo, type ReactNode } from "react";
import { Empty } from "../_ui/notice.tsx";
import { useDocument } from "../_workspace/context.ts";
import { usePlayer } from "../_workspace/player.tsx";
import { SheetLayout, Toolbar } from "../_workspace/sheet-layout.tsx";
import { UndoButtons } from "../_workspace/undo.tsx";
import { Canvas } from "./canvas/canvas.tsx";
import { MachineSettings } from "./settings.tsx";
import { RunTool } from "./run/run-tool.tsx";
import { useRun } from "./run/use-run.ts";

const readEnginePda = (...args: Parameters<typeof readMachine>): ReturnType<typeof pdaOf> =>
  pdaOf(readMachine(...args));

export function PdaSheet({ sheet }: { sheet: Sheet }): ReactNode {
  const machine = useDocument(readMachine, sheet.id);
  // Read apart from the drawing, so that dragging a state recomputes nothing.
  const pda = useDocument(readEnginePda, sheet.id);
  const player = usePlayer(sheet.id, "run");
  const run = useRun(pda, player.place);
  const { moment } = run;
  const highlight = useMemo(() => {
    if (!moment || moment.pda !== pda) return undefined;
    const states = machine.states.filter(({ name }) => name === moment.configuration.state).map(({ id }) => id);
    const transitions = machine.transitions.filter((_, i) => i === moment.transition).map(({ id }) => id);
    return { states, transitions, tone: moment.tone };
  }, [moment, pda, machine]);

  const tools = [
    {
      id: "run",
      title: "Run a word",
      content: pda ? (
        <RunTool run={run} player={player} convention={machine.convention} />
      ) : (
        <Empty>Add a state to begin.</Empty>
      ),
    },
  ];
  return (
    <SheetLayout sheetId={sheet.id} wide="editor" tools={tools}>
      <Toolbar>
        <MachineSettings sheetId={sheet.id} machine={machine} />
        <div className="ml-auto">
          <UndoButtons />
        </div>
      </Toolbar>
      <div className="h-[50dvh] min-h-0 lg:h-auto lg:flex-1">
        <Canvas sheetId={sheet.id} machine={machine} highlight={highlight} />
      </div>
    </SheetLayout>
  );
}
