import { clsx } from "clsx";
import { Check, CloudOff, Eye, Pause, RefreshCw, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { SyncState } from "../_client/connection.ts";
import { useWorkspace } from "./context.ts";

const QUIET = "text-muted";
const WARN = "bg-warn-soft font-medium text-warn";
const BAD = "bg-bad-soft font-medium text-bad";

const STATUSES = {
  connecting: [RefreshCw, QUIET, "Connecting", "This is the copy that this browser has kept."],
  saved: [Check, QUIET, "Saved", "Every edit of yours is stored on the server."],
  saving: [RefreshCw, QUIET, "Saving", "Your latest edits are on their way to the server."],
  stalled: [TriangleAlert, WARN, "Not saved", "Your latest edits are kept in this browser."],
  offline: [
    CloudOff,
    WARN,
    "Offline",
    "The server cannot be reached. Your edits are kept in this browser, and sent when it is back.",
  ],
  cutOff: [CloudOff, WARN, "Offline", "The server cannot be reached, and this browser cannot store new edits."],
  atRisk: [TriangleAlert, BAD, "Not saved", "Your latest edits are only in this tab. Closing it would lose them."],
  paused: [Pause, QUIET, "Paused", "The class is paused."],
  viewing: [Eye, QUIET, "View only", "You can watch and try things out here, but not edit."],
} as const;

function statusOf({ status, atRisk, copyFails }: SyncState, canWrite: boolean, paused: boolean): keyof typeof STATUSES {
  if (atRisk) return "atRisk";
  if (paused) return "paused";
  if (!canWrite && status !== "offline") return "viewing";
  return copyFails && (status === "offline" || status === "stalled") ? "cutOff" : status;
}

type Props = { sync: SyncState; paused?: boolean; className?: string };

/** Where this person's edits are. While a lesson is paused the server takes none, so this never says "Saved" then. */
export function SyncStatus({ sync, paused = false, className }: Props): ReactNode {
  const { canEdit, isCommenter = false } = useWorkspace();
  const [Icon, tone, label, help] = STATUSES[statusOf(sync, canEdit || isCommenter, paused)];
  return (
    <span
      data-testid="sync-status"
      title={help}
      className={clsx("flex h-7 shrink-0 items-center gap-1.5 rounded-full px-2 text-[13px]", tone, className)}
    >
      <Icon className="size-3.5" aria-hidden />
      {label}
    </span>
  );
}
