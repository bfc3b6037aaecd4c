// The two ends of following: a leader tells what they have in sight, and a follower's page takes it on.
import { replaceEqualDeep } from "@tanstack/react-query";
import { useEffect } from "react";
import { useWorkspace } from "../_workspace/context.ts";
import { heightsOfPanes, measurePanes, paneAround, paneInSight, scrollPanes } from "./panes.ts";
import { leaderSight, ownSight, readSight, type Sight } from "../_workspace/sight.ts";

/** Panes are looked at in turns, since a result that arrives moves them without any event. */
const LOOK_EVERY_MS = 120;

export function useLeading(sheetId: string | null, isFollowed: boolean): void {
  const { awareness } = useWorkspace();
  useEffect(() => {
    if (!sheetId || !isFollowed) return;
    let [told, front]: [Sight, string | undefined] = [{}, paneAround(document.activeElement)];
    const listening = new AbortController();
    const notePane = ({ target }: Event): void =>
      void (front = target === document ? paneInSight() : (paneAround(target) ?? front));
    for (const event of ["scroll", "pointerdown", "keydown"])
      addEventListener(event, notePane, { capture: true, signal: listening.signal });
    const timer = setInterval(() => {
      const now = { ...ownSight.get(), sheet: sheetId, scroll: { panes: measurePanes(), front } };
      if (replaceEqualDeep(told, now) !== told) awareness.setLocalStateField("sight", (told = now));
    }, LOOK_EVERY_MS);
    return () => {
      listening.abort();
      clearInterval(timer);
      awareness.setLocalStateField("sight", null);
    };
  }, [awareness, sheetId, isFollowed]);
}

/** `leader` is an awareness id. */
export function useFollowing(sheetId: string | null, leader: number | undefined): void {
  const { awareness } = useWorkspace();
  useEffect(() => awareness.setLocalStateField("follows", leader), [awareness, leader]);
  useEffect(() => {
    if (leader === undefined) return;
    const hear = (): void => {
      const theirs = readSight(awareness.getStates().get(leader)?.sight);
      leaderSight.set(replaceEqualDeep(leaderSight.get(), theirs.sheet === sheetId ? theirs : {}));
    };
    let taken: { scroll: Sight["scroll"]; heights: string } | undefined;
    const timer = setInterval(() => {
      const [{ scroll }, heights] = [leaderSight.get(), heightsOfPanes()];
      if (scroll && (scroll !== taken?.scroll || heights !== taken.heights)) scrollPanes(scroll);
      taken = { scroll, heights };
    }, LOOK_EVERY_MS);
    awareness.on("change", hear);
    hear();
    return () => {
      awareness.off("change", hear);
      clearInterval(timer);
      leaderSight.set({});
    };
  }, [awareness, sheetId, leader]);
}
