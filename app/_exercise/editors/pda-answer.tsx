import { useMemo, useState, type ReactNode } from "react";
import { AnswerFromFile } from "../../_files/import/answer-from-file.tsx";
import type { Flag } from "../../_pda/canvas/looks.ts";
import { MachineViews } from "../../_pda/machine-views.tsx";
import { RunTool } from "../../_pda/run/run-tool.tsx";
import { useRun } from "../../_pda/run/use-run.ts";
import { useMachine } from "../../_pda/source.ts";
import { hintOf, modelOf } from "../../_results/source.ts";
import { Columns, type AnswerProps } from "../columns.tsx";
import { SheetTools, useWordPlayer } from "../tools.tsx";

export function PdaAnswer({ sheetId, faults, brief, feedback }: AnswerProps): ReactNode {
  const source = useMachine(sheetId);
  const outline = modelOf(source);
  const [selection, setSelection] = useState<string[]>([]);
  const player = useWordPlayer(sheetId);
  const run = useRun(source, player.place);
  const flags = useMemo(
    () =>
      new Map<string, Flag>(
        faults.map(({ index, reason }) => [outline?.transitionIds[index] ?? "", { tone: "bad", message: reason }]),
      ),
    [outline, faults],
  );
  const below = (
    <>
      {feedback}
      <SheetTools sheetId={sheetId} selection={selection}>
        {!hintOf(source) ? (
          <RunTool run={run} player={player} source={source} />
        ) : (
          <p className="text-muted">Once you have a start state, you can run words on your machine here.</p>
        )}
      </SheetTools>
    </>
  );
  return (
    <Columns brief={brief} below={below}>
      <MachineViews sheetId={sheetId} highlight={run.highlight} flags={flags} onSelect={setSelection}>
        <AnswerFromFile sheetId={sheetId} />
      </MachineViews>
    </Columns>
  );
}
