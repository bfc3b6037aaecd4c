// Following someone: this person's sheet, tool and place on the page are theirs, until this person goes elsewhere.
import { useEffect, useEffectEvent, useSyncExternalStore, type ReactNode } from "react";
import { useStore } from "../_client/store.ts";
import { useWorkspace } from "../_workspace/context.ts";
import { followed, goOwnWay } from "../_workspace/followed.ts";
import { showTool } from "../_workspace/front-tool.ts";
import { rejoinPlayers } from "../_workspace/player.tsx";
import { useOthers, type Person } from "../_workspace/presence.ts";
import { leaderSight } from "../_workspace/sight.ts";
import { useFollowing, useLeading } from "./use-following.ts";

/** A reload gives a person another awareness id. */
const findAgain = (others: Person[], { clientId, userId }: Person): Person | undefined =>
  others.find((other) => other.clientId === clientId) ?? others.findLast((other) => userId && other.userId === userId);

export function FollowBar({ sheetId }: { sheetId: string | null }): ReactNode {
  const { openSheet, awareness } = useWorkspace();
  const [chosen, others] = [useStore(followed), useOthers()];
  const leader = chosen ? findAgain(others, chosen) : undefined;
  // Two who follow each other would push each other about.
  const isFollowed = others.some((other) => other.follows === awareness.clientID && other !== leader);
  useLeading(sheetId, isFollowed);
  useFollowing(sheetId, leader?.clientId);
  const isAlone = useSyncExternalStore(leaderSight.subscribe, () => leaderSight.get().alone);

  const [sheet, tool] = [leader?.sheet, leader?.tool];
  useEffect(() => {
    if (sheet) openSheet(sheet);
    if (sheet && tool) showTool(sheet, tool);
  }, [sheet, tool, openSheet]);
  useEffect(() => void (chosen && rejoinPlayers()), [chosen]);
  useEffect(() => () => followed.set(null), []);

  const stopIfElsewhere = useEffectEvent(() => sheet !== sheetId && goOwnWay());
  useEffect(() => void stopIfElsewhere(), [sheetId]);

  if (!chosen) return null;
  const { name, color } = leader ?? chosen;
  return (
    <div
      role="status"
      className="sticky top-0 z-20 flex h-9 shrink-0 items-center justify-center gap-3 px-3 text-white"
      style={{ background: color }}
    >
      <span className="truncate">
        {!leader && `Waiting for ${name} to come back`}
        {leader && (isAlone ? `${name} is exploring alone` : `Following ${name}`)}
      </span>
      <button
        type="button"
        className="shrink-0 font-semibold underline underline-offset-2 outline-white!"
        onClick={() => followed.set(null)}
      >
        Stop following
      </button>
    </div>
  );
}
