import { useEffect } from "react";
import { api, messageOf } from "../_client/api.ts";
import { identity } from "../_client/identity.ts";
import { forgetLocalCopies } from "../_client/local-copy.ts";
import { exerciseDrafts } from "../_teaching/exercise/draft.ts";
import { toast } from "../_ui/toast.tsx";

const CHANNEL = "stackroom.sign-out";

/** A page with a link in its address would let itself in again as a guest. */
function dropToken(): void {
  if (!location.hash) return;
  history.replaceState(null, "", location.pathname + location.search);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

export async function signOut(): Promise<void> {
  const tabs = new BroadcastChannel(CHANNEL);
  tabs.postMessage("begun");
  tabs.close();
  dropToken();
  try {
    await api.account.signOut.mutate();
  } catch (error) {
    return toast(`You are still signed in. ${messageOf(error)}`);
  }
  await forgetPerson();
}

/** Clears this browser of the person's workspaces and name, and goes to the home page. */
export async function forgetPerson(): Promise<void> {
  await forgetLocalCopies();
  // They hold reference answers, and a student may be next at this computer.
  exerciseDrafts.set([]);
  // An empty name is read back as a newcomer's.
  identity.set({ ...identity.get(), name: "" });
  location.replace("/");
}

/** Lets a sign-out in another tab reach this one. */
export function useSignOutElsewhere(): void {
  useEffect(() => {
    const tabs = new BroadcastChannel(CHANNEL);
    tabs.onmessage = dropToken;
    return () => tabs.close();
  }, []);
}
