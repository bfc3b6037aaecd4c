import { replaceEqualDeep } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { isRefusal, messageOf } from "../_client/api.ts";

const RETRY_MS = 2000;

type Handlers<View> = {
  onData: (view: View) => void;
  onError: (error: unknown) => void;
  onConnectionStateChange: (connection: { state: string }) => void;
};

export type Watched<View> = {
  view: View | null;
  /** How far the server's clock is ahead of this device's. */
  skew: number;
  connected: boolean;
  /** Why the server will send nothing more. */
  refusal: string | null;
};

/** Follows a subscription whose every message is the whole state. What did not change keeps its identity. */
export function useWatch<View extends { now: number }>(
  subscribe: (handlers: Handlers<View>) => { unsubscribe: () => void },
): Watched<View> {
  const [watched, setWatched] = useState<Watched<View>>({ view: null, skew: 0, connected: true, refusal: null });
  useEffect(() => {
    let retry: ReturnType<typeof setTimeout> | undefined;
    const handlers: Handlers<View> = {
      onData(view) {
        const skew = view.now - Date.now();
        setWatched((old) => ({ view: replaceEqualDeep(old.view, view), skew, connected: true, refusal: null }));
      },
      onConnectionStateChange({ state }) {
        if (state === "connecting") setWatched((old) => (old.view ? { ...old, connected: false } : old));
      },
      onError(error) {
        const isFinal = isRefusal(error);
        setWatched((old) => ({ ...old, connected: false, refusal: isFinal ? messageOf(error) : null }));
        // The socket reconnects by itself, but a subscription that failed, as on a busy server, has ended.
        if (!isFinal) retry = setTimeout(() => (subscription = subscribe(handlers)), RETRY_MS);
      },
    };
    let subscription = subscribe(handlers);
    return () => {
      clearTimeout(retry);
      subscription.unsubscribe();
    };
  }, [subscribe]);
  return watched;
}
