import { clsx } from "clsx";
import { Check, CloudOff, Eye, Pause, RefreshCw, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { SyncState } from "../_client/connection.ts";
import { useWorkspace } from "../_workspace/context.ts";

const STATUSES = {
  connecting: [RefreshCw, "Connecting"],
  saving: [RefreshCw, "Saving"],
  saved: [Check, "Saved"],
  stalled: [TriangleAlert, "Not saved"],
  offline: [CloudOff, "Offline"],
  paused: [Pause, "Paused"],
  viewing: [Eye, "View only"],
} as const;

/** While a lesson is paused the server takes no edits, so this never says "Saved" then. */
export function SaveStatus({ sync, paused = false }: { sync: SyncState; paused?: boolean }): ReactNode {
  const { canEdit } = useWorkspace();
  const status = paused ? "paused" : canEdit || sync.status === "offline" ? sync.status : "viewing";
  const [Icon, label] = STATUSES[status];
  return (
    <span
      data-testid="sync-status"
      className={clsx(
        "flex h-7 shrink-0 items-center gap-1.5 rounded-full px-2 text-[13px]",
        status === "offline" || status === "stalled" ? "bg-warn-soft font-medium text-warn" : "text-muted",
      )}
    >
      <Icon className="size-3.5" aria-hidden />
      {label}
    </span>
  );
}
