// Each person's pointer and selection travel in the `canvas` field of their awareness state.
import type { Point } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { Awareness } from "y-protocols/awareness";
import { z } from "zod";
import { readIdentity, type Identity } from "../../_client/identity.ts";
import { throttle } from "./throttle.ts";

const SEND_EVERY_MS = 80;
const MAX_SELECTED = 200;

const presence = z.object({
  sheet: z.string(),
  pointer: z.object({ x: z.number(), y: z.number() }).nullable().catch(null),
  selection: z.array(z.string()).max(MAX_SELECTED).catch([]),
});

type Presence = z.infer<typeof presence>;
export type Peer = Identity & Presence & { client: number };

/** The others who are on this sheet's canvas. */
export function peersOf(awareness: Awareness, sheetId: string): Peer[] {
  return [...awareness.getStates()].flatMap(([client, state]) => {
    const [user, canvas] = [readIdentity(state.user), presence.safeParse(state.canvas).data];
    return client !== awareness.clientID && user && canvas?.sheet === sheetId ? [{ client, ...user, ...canvas }] : [];
  });
}

export const selectionsOf = (awareness: Awareness, sheetId: string): Pick<Peer, "color" | "selection">[] =>
  peersOf(awareness, sheetId).map(({ color, selection }) => ({ color, selection }));

/** Follows what `read` finds, and renders again only when that changes. */
export function usePeers<Item>(
  awareness: Awareness,
  sheetId: string,
  read: (awareness: Awareness, sheetId: string) => Item[],
): Item[] {
  const [items, setItems] = useState<Item[]>([]);
  useEffect(() => {
    let known: Item[] = [];
    const refresh = (): void => {
      const found = replaceEqualDeep(known, read(awareness, sheetId));
      if (found !== known) setItems((known = found));
    };
    awareness.on("change", refresh);
    refresh();
    return () => awareness.off("change", refresh);
  }, [awareness, sheetId, read]);
  return items;
}

function send(awareness: Awareness, sheet: string, changes: Partial<Presence>): void {
  const before = awareness.getLocalState()?.canvas as Presence | null | undefined;
  awareness.setLocalStateField("canvas", { sheet, pointer: null, selection: [], ...before, ...changes });
}

/** Tells the others what is selected here, and returns a way to tell them where the pointer is. */
export function useSharing(awareness: Awareness, sheetId: string, selection: string[]): (at: Point | null) => void {
  const [sending] = useState(() => throttle(SEND_EVERY_MS));
  useEffect(
    () => send(awareness, sheetId, { selection: selection.slice(0, MAX_SELECTED) }),
    [awareness, sheetId, selection],
  );
  useEffect(
    () => () => {
      sending.flush();
      awareness.setLocalStateField("canvas", null);
    },
    [awareness, sending],
  );
  return (at) =>
    sending.run(() => send(awareness, sheetId, { pointer: at && { x: Math.round(at.x), y: Math.round(at.y) } }));
}
