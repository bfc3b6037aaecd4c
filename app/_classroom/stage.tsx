import { readSheets } from "@stackroom/document";
import { useEffect, type ReactNode } from "react";
import type { Poll } from "../../server/classroom/views.ts";
import { Empty } from "../_ui/notice.tsx";
import { useDocument } from "../_workspace/context.ts";
import { showTool } from "../_workspace/front-tool.ts";
import { useOthers } from "../_workspace/presence.ts";
import { InsteadOfTools } from "../_workspace/sheet-layout.tsx";
import { SheetView } from "../_sheets/sheet-view.tsx";
import { Held, Pane } from "./pane.tsx";
import { SaveSheet, ToolExports } from "./save-as-file.tsx";

export function StageSheet({ sheetId }: { sheetId: string }): ReactNode {
  const sheet = useDocument(readSheets).find(({ id }) => id === sheetId);
  return (
    <main className="flex flex-col border-t bg-surface">
      {sheet ? <SheetView key={sheet.id} sheet={sheet} /> : <Empty>This demonstration has been deleted.</Empty>}
    </main>
  );
}

/** An instructor who is on the sheet is presenting it. */
function FollowTool({ sheetId }: { sheetId: string }): ReactNode {
  const tool = useOthers().find(({ sheet, verifiedAs }) => sheet === sheetId && verifiedAs === "instructor")?.tool;
  useEffect(() => void (tool && showTool(sheetId, tool)), [sheetId, tool]);
  return null;
}

function SheetBar({ sheetId }: { sheetId: string }): ReactNode {
  const sheet = useDocument(readSheets).find(({ id }) => id === sheetId);
  if (!sheet) return null;
  return (
    <div className="flex h-9 shrink-0 items-center gap-2 pr-2 pl-4">
      <p className="min-w-0 flex-1 truncate text-[13px] font-semibold">{sheet.title}</p>
      <SaveSheet sheetId={sheetId} />
    </div>
  );
}

type Props = { stageId: string; sheetId: string; following: boolean; poll: Poll | null; canSave?: boolean };

const THINK_FIRST = <Empty>Work it out yourself first. The tools come back when the word is run.</Empty>;

/** A demonstration, as the room sees it. Following opens it afresh, so that every stepper is the instructor's. */
export function WatchedStage({ stageId, sheetId, following, poll, canSave }: Props): ReactNode {
  const isAsked = poll?.sheetId === sheetId && poll.phase !== "verdict";
  return (
    <Pane key={String(following)} id={stageId} unseen>
      {() => (
        <Held when>
          <InsteadOfTools value={isAsked && THINK_FIRST}>
            {following && <FollowTool sheetId={sheetId} />}
            {canSave ? (
              <ToolExports sheetId={sheetId} areToolsHidden={isAsked}>
                <SheetBar sheetId={sheetId} />
                <StageSheet sheetId={sheetId} />
              </ToolExports>
            ) : (
              <StageSheet sheetId={sheetId} />
            )}
          </InsteadOfTools>
        </Held>
      )}
    </Pane>
  );
}
