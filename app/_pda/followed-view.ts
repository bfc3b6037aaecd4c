import { useEffect } from "react";
import { useStore } from "../_client/store.ts";
import { goOwnWay } from "../_workspace/followed.ts";
import { leaderSight, useLeaderSight, useOwnSight } from "../_workspace/sight.ts";
import { chosenView } from "./chosen-view.ts";

/** A follower sees a machine as the leader does, as a diagram, a table or text, until they choose otherwise. */
export function FollowedView({ sheetId }: { sheetId: string }): null {
  const chosen = chosenView(sheetId);
  const view = useStore(chosen);
  useOwnSight("view", view ?? undefined);
  useLeaderSight("view", chosen.set, chosen);
  useEffect(() => {
    const theirs = leaderSight.get().view;
    if (theirs && theirs !== chosen.get()) goOwnWay();
  }, [chosen, view]);
  return null;
}
