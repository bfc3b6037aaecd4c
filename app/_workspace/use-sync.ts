import { useCallback, useSyncExternalStore } from "react";
import type { Connection, SyncState } from "../_client/connection.ts";
import { inNextTask } from "../_client/next-task.ts";

/**
 * It changes twice for each edit, as that is sent and as it is saved, so only small components should follow it.
 * They are drawn after the edit's task, and not in it.
 */
export function useSync({ subscribe, getState }: Connection): SyncState {
  const follow = useCallback((notify: () => void) => subscribe(() => inNextTask(notify)), [subscribe]);
  return useSyncExternalStore(follow, getState);
}
