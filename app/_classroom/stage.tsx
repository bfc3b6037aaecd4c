import { readSheets } from "@stackroom/document";
import { useEffect, type ReactNode } from "react";
import type { Poll } from "../../server/classroom/views.ts";
import { Empty } from "../_ui/notice.tsx";
import { useDocument } from "../_workspace/context.ts";
import { showTool } from "../_workspace/front-tool.ts";
import { useOthers } from "../_workspace/presence.ts";
import { InsteadOfTools } from "../_workspace/sheet-layout.tsx";
import { SheetView } from "../_workspace/shell.tsx";
import { Held, Pane } from "./pane.tsx";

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
  const tool = useOthers().find(({ sheet, standing }) => sheet === sheetId && standing === "instructor")?.tool;
  useEffect(() => void (tool && showTool(sheetId, tool)), [sheetId, tool]);
  return null;
}

type Props = { stageId: string; sheetId: string; following: boolean; poll: Poll | null };

const THINK_FIRST = <Empty>Work it out yourself first. The tools come back when the word is run.</Empty>;

/** A demonstration, as the room sees it. Following opens it afresh, so that every stepper is the instructor's. */
export function WatchedStage({ stageId, sheetId, following, poll }: Props): ReactNode {
  const isAsked = poll?.sheetId === sheetId && poll.phase !== "verdict";
  return (
    <Pane key={String(following)} id={stageId} unseen>
      {() => (
        <Held when>
          <InsteadOfTools value={isAsked && THINK_FIRST}>
            {following && <FollowTool sheetId={sheetId} />}
            <StageSheet sheetId={sheetId} />
          </InsteadOfTools>
        </Held>
      )}
    </Pane>
  );
}
