import { store } from "../_client/store.ts";
import { toast } from "../_ui/toast.tsx";
import type { Person } from "./presence.ts";

/** Whom this person follows, as they were when it began. */
export const followed = store<Person | null>(null);

/** This person has chosen another sheet, tool, view or step than their leader's. */
export function goOwnWay(): void {
  const leader = followed.get();
  followed.set(null);
  if (leader) toast(`You no longer follow ${leader.name}.`);
}
