// What the join page knows so far, and the ways on from there.
import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState } from "react";
import type { Arrival, Person } from "../../../server/classroom/views.ts";
import { api } from "../../_client/api.ts";
import { useHash } from "../../_client/hash.ts";
import { place } from "../../_account/class-place.ts";

/** `namesake` is the student who has the name that was typed. */
export type Door = Arrival & { code: string; namesake?: Person };

type Joining = {
  door: Door | undefined;
  /** The code that came in the address is still being looked up. */
  isLooking: boolean;
  /** Why that code opens nothing. */
  error: Error | null;
  show: (door: Door) => void;
  join: (code: string, name: string) => Promise<void>;
  enter: (classId: string) => Promise<void>;
};

export const knock = async (code: string): Promise<Door> => ({ ...(await api.student.arrive.mutate({ code })), code });

export function useJoining(linked: string): Joining {
  const router = useRouter();
  // A personal code travels in the fragment, which reaches no server's log.
  const personal = new URLSearchParams(useHash().slice(1)).get("me") ?? "";
  const given = personal || linked;
  const [shown, show] = useState<Door>();
  const found = useQuery({
    queryKey: ["student.arrive", given],
    queryFn: () => knock(given),
    enabled: given !== "",
    staleTime: Infinity,
    gcTime: 0,
  });
  const door = shown ?? found.data;

  /** Never settles, so that the button which led here stays busy until the page goes. */
  function enter(classId: string): Promise<void> {
    place.set({ classId });
    // A personal code must not stay behind the Back button, for whoever is next at this computer.
    router[personal ? "replace" : "push"](`/learn/${classId}`);
    return new Promise(() => undefined);
  }

  async function join(code: string, name: string): Promise<void> {
    const at = door?.code === code ? door : await knock(code);
    if (at.codeOf) return show(at);
    const { classId, outcome, student } = await api.student.enrol.mutate({ code, name });
    if (outcome === "joined") return enter(classId);
    const claim = at.claim?.student.id === student.id ? at.claim : null;
    show(outcome === "you-are" ? { ...at, me: student } : { ...at, me: null, claim, namesake: student });
  }

  return { door, isLooking: found.isLoading, error: shown ? null : found.error, show, join, enter };
}
