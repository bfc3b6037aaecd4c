import { useMemo, useState, type ReactNode } from "react";
import type * as Y from "yjs";
import { AnswerFromFile } from "../../_files/import/answer-from-file.tsx";
import type { Flag } from "../../_pda/canvas/looks.ts";
import { StaleNotice } from "../../_pda/input-errors.tsx";
import { chosenView, MachineViews } from "../../_pda/machine-views.tsx";
import { readOutline } from "../../_pda/outline.ts";
import { RunTool } from "../../_pda/run/run-tool.tsx";
import { highlightOf, useRun } from "../../_pda/run/use-run.ts";
import { openedText } from "../../_pda/text/kept-texts.ts";
import { useDocument } from "../../_workspace/context.ts";
import { Columns, type AnswerProps } from "../columns.tsx";
import { SheetTools, useWordPlayer } from "../tools.tsx";

export const MACHINE_ERROR = "Mend the error in the machine first.";

/** Text reaches the machine after a pause, and only without errors. A check must judge what the student sees. */
export function settleMachineText(doc: Y.Doc, sheetId: string): void {
  if (chosenView(sheetId).get() !== "text") return;
  const text = openedText(doc, sheetId);
  text?.save();
  if (text && !text.isSaved) throw new Error(MACHINE_ERROR);
}

export function PdaAnswer({ sheetId, faults, brief, feedback }: AnswerProps): ReactNode {
  const outline = useDocument(readOutline, sheetId);
  const [selection, setSelection] = useState<string[]>([]);
  const player = useWordPlayer(sheetId);
  const run = useRun(outline, player.place);
  const highlight = useMemo(() => highlightOf(outline, run.moment), [outline, run.moment]);
  const flags = useMemo(
    () =>
      new Map<string, Flag>(
        faults.map(({ index, reason }) => [outline.transitionIds[index] ?? "", { tone: "bad", message: reason }]),
      ),
    [outline, faults],
  );
  const below = (
    <>
      {feedback}
      <SheetTools sheetId={sheetId} selection={selection}>
        {outline.pda && <StaleNotice sheetId={sheetId} />}
        {outline.pda ? (
          <RunTool run={run} player={player} outline={outline} />
        ) : (
          <p className="text-muted">Once you have a start state, you can run words on your machine here.</p>
        )}
      </SheetTools>
    </>
  );
  return (
    <Columns brief={brief} below={below}>
      <MachineViews sheetId={sheetId} highlight={highlight} flags={flags} onSelect={setSelection}>
        <AnswerFromFile sheetId={sheetId} />
      </MachineViews>
    </Columns>
  );
}
