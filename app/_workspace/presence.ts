import { replaceEqualDeep } from "@tanstack/react-query";
import { useEffect, useMemo, useSyncExternalStore } from "react";
import type { Awareness } from "y-protocols/awareness";
import { COLORS, identity, readIdentity, type Identity } from "../_client/identity.ts";
import { useWorkspace } from "./context.ts";

const VERIFIED_AS = ["instructor", "student", "account"] as const;

export type Person = Identity & {
  clientId: number;
  /** The same through a reload. Null for someone without a session. */
  userId: string | null;
  /** The awareness id of whoever they follow. */
  follows: number | null;
  sheet: string | null;
  tool: string | null;
  /** What the server vouches for. A guest's name is only their own word. */
  verifiedAs: (typeof VERIFIED_AS)[number] | "guest";
};

export const useIdentity = (): Identity => useSyncExternalStore(identity.subscribe, identity.get);

/** Tells the others who this person is, and which sheet they are on. */
export function useAnnounce(sheetId: string | null): void {
  const { awareness } = useWorkspace();
  const { name, color } = useIdentity();
  useEffect(() => {
    identity.set({ name, color });
    // The editor redraws a cursor's name only if the cursor has been away.
    awareness.setLocalState({ ...awareness.getLocalState(), user: { name, color }, sheet: sheetId, cursor: null });
  }, [awareness, name, color, sheetId]);

  // Of two people with one colour, the one with the larger id takes a free one.
  const others = useOthers();
  useEffect(() => {
    const clash = others.some(
      (other) => other.color === color && other.name !== name && other.clientId < awareness.clientID,
    );
    const free = COLORS.find((candidate) => others.every((other) => other.color !== candidate));
    if (clash && free) identity.set({ name, color: free });
  }, [awareness, others, name, color]);
}

const asId = (found: unknown): string | null => (typeof found === "string" ? found : null);

function readOthers(awareness: Awareness): Person[] {
  return [...awareness.getStates()].flatMap(([clientId, { user, sheet, tool, follows }]) => {
    const person = clientId !== awareness.clientID && readIdentity(user);
    const verifiedAs = VERIFIED_AS.find((each) => each === user?.verified?.as) ?? "guest";
    const place = { sheet: asId(sheet), tool: asId(tool), follows: typeof follows === "number" ? follows : null };
    return person ? [{ ...person, ...place, clientId, userId: asId(user.verified?.id), verifiedAs }] : [];
  });
}

function watchOthers(awareness: Awareness): { subscribe: (notify: () => void) => () => void; get: () => Person[] } {
  let others = readOthers(awareness);
  return {
    get: () => others,
    subscribe(notify) {
      const refresh = (): void => {
        others = replaceEqualDeep(others, readOthers(awareness));
        notify();
      };
      awareness.on("change", refresh);
      refresh();
      return () => awareness.off("change", refresh);
    },
  };
}

/** Everyone else who is here. A moving cursor changes nothing in it. */
export function useOthers(): Person[] {
  const { awareness } = useWorkspace();
  const store = useMemo(() => watchOthers(awareness), [awareness]);
  return useSyncExternalStore(store.subscribe, store.get);
}
