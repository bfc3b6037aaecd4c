import { useSyncExternalStore } from "react";
import type { Connection, SyncState } from "../_client/connection.ts";

/** It changes twice for each edit, as that is sent and as it is saved, so only small components should follow it. */
export const useSync = ({ subscribe, getState }: Connection): SyncState => useSyncExternalStore(subscribe, getState);
