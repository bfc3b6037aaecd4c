// Following someone: this person's sheet and tool are theirs, until this person goes elsewhere.
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { store, useStore } from "../_client/store.ts";
import { useWorkspace } from "./context.ts";
import { showTool } from "./front-tool.ts";
import { useOthers } from "./presence.ts";

/** The awareness id of whoever is followed. */
export const followed = store<number | null>(null);

export function FollowBar({ sheetId }: { sheetId: string | null }): ReactNode {
  const { openSheet } = useWorkspace();
  const clientId = useStore(followed);
  const leader = useOthers().find((person) => person.clientId === clientId);
  const [sheet, tool] = [leader?.sheet, leader?.tool];
  useEffect(() => {
    if (sheet) openSheet(sheet);
    if (sheet && tool) showTool(sheet, tool);
  }, [sheet, tool, openSheet]);

  const stopIfElsewhere = useEffectEvent(() => sheet !== sheetId && followed.set(null));
  useEffect(() => void stopIfElsewhere(), [sheetId]);

  if (!leader) return null;
  return (
    <div
      role="status"
      className="flex shrink-0 items-center justify-center gap-3 px-3 py-1.5 text-white"
      style={{ background: leader.color }}
    >
      <span className="truncate">Following {leader.name}</span>
      <button
        type="button"
        className="font-semibold underline underline-offset-2 outline-white!"
        onClick={() => followed.set(null)}
      >
        Stop following
      </button>
    </div>
  );
}
