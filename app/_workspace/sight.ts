// What of a sheet someone has in sight, beyond its tool. It travels in the `sight` field of their awareness state,
// and only while they are followed.
import { useEffect, useEffectEvent } from "react";
import { z } from "zod";
import { store } from "../_client/store.ts";

const share = z.number().min(0).max(1);
const box = z.object({ x: z.number(), y: z.number(), width: z.number().positive(), height: z.number().positive() });

const sight = z
  .object({
    sheet: z.string(),
    /** How a machine is shown. */
    view: z.enum(["diagram", "table", "text"]),
    canvas: z.union([z.literal("whole"), box]),
    /** How far down each pane is scrolled, and the pane that they last used. */
    scroll: z.object({ panes: z.record(z.string(), share), front: z.string().optional() }),
    /** They have stepped aside from the group's player. */
    alone: z.boolean(),
  })
  .partial();

export type Sight = z.infer<typeof sight>;

export const readSight = (found: unknown): Sight => sight.safeParse(found).data ?? {};

export const ownSight = store<Sight>({});

/** Empty unless this person follows someone who is on the same sheet. */
export const leaderSight = store<Sight>({});

export function useOwnSight<Part extends keyof Sight>(part: Part, own: Sight[Part]): void {
  useEffect(() => {
    ownSight.set({ ...ownSight.get(), [part]: own });
    return () => ownSight.set({ ...ownSight.get(), [part]: undefined });
  }, [part, own]);
}

/** Calls `adopt` whenever that part of the leader's sight changes, and again when `key` does. */
export function useLeaderSight<Part extends keyof Sight>(
  part: Part,
  adopt: (theirs: NonNullable<Sight[Part]>) => void,
  key?: unknown,
): void {
  const onChange = useEffectEvent(adopt);
  useEffect(() => {
    let known: Sight[Part];
    const look = (): void => {
      const theirs = leaderSight.get()[part];
      if (theirs !== known && theirs !== undefined) onChange(theirs);
      known = theirs;
    };
    look();
    return leaderSight.subscribe(look);
  }, [part, key]);
}
