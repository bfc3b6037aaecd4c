import { api, messageOf } from "../_client/api.ts";
import { draftsAtStake, forgetDrafts } from "../_client/drafts.ts";
import { forgetName } from "../_client/identity.ts";
import { forgetLocalCopies, unsentCopies } from "../_client/local-copy.ts";
import { toast } from "../_ui/toast.tsx";

type Stage = "begun" | "done";

/** One for the page, since a channel hears all but itself. */
let channel: BroadcastChannel | undefined;
const tabs = (): BroadcastChannel => (channel ??= new BroadcastChannel("stackroom.sign-out"));
const tell = (stage: Stage): void => tabs().postMessage(stage);

/** A page with a link in its address would let itself in again as a guest. */
function dropToken(): void {
  if (!location.hash || !location.pathname.startsWith("/w/")) return;
  history.replaceState(null, "", location.pathname + location.search);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

async function isMeant(): Promise<boolean> {
  const [drafts, unsent] = [draftsAtStake(), await unsentCopies()];
  const warnings = [
    drafts.length > 0 && `Signing out deletes what you have not sent: ${new Intl.ListFormat("en").format(drafts)}.`,
    unsent.length > 0 &&
      "Some of your edits have not reached the server. They are sent only when you open their workspace in this browser again.",
  ].filter((warning) => warning !== false);
  return warnings.length === 0 || confirm([...warnings, "Sign out anyway?"].join("\n\n"));
}

/** Asks first if something is unsent, and ends on the page `next`. */
export async function signOut(next = "/"): Promise<void> {
  if (!(await isMeant())) return;
  tell("begun");
  dropToken();
  try {
    await api.account.signOut.mutate();
  } catch (error) {
    return toast(`You are still signed in. ${messageOf(error)}`);
  }
  await forgetPerson(next);
}

/** Each tab does this, as one that is open would write again what another has deleted. */
async function forgetHere(): Promise<void> {
  dropToken();
  await forgetLocalCopies();
  // A student may be next at this computer, and the draft of an exercise holds its answer.
  forgetDrafts();
  forgetName();
}

/** Clears this browser and all its windows of the person's workspaces, drafts and name, and goes to the page `next`. */
export async function forgetPerson(next = "/"): Promise<void> {
  tell("done");
  await forgetHere();
  location.replace(next);
}

/** Lets a sign-out in another tab reach this one. Returns what stops that. */
export function hearSignOut(): () => void {
  const hear = ({ data }: MessageEvent<Stage>): void =>
    data === "done" ? void forgetHere().then(() => location.reload()) : dropToken();
  tabs().addEventListener("message", hear);
  return () => tabs().removeEventListener("message", hear);
}
