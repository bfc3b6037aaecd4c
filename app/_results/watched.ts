import { startTransition, useEffect, useState } from "react";
import type { Store } from "../_client/store.ts";

/** A value that changes by itself. `get` gives the same object until it has. */
export type Watched<Value> = Pick<Store<Value>, "get" | "subscribe">;

export function mapWatched<From, To>({ get, subscribe }: Watched<From>, map: (value: From) => To): Watched<To> {
  let known: { from: From; to: To } | undefined;
  return {
    subscribe,
    get() {
      const from = get();
      if (!known || known.from !== from) known = { from, to: map(from) };
      return known.to;
    },
  };
}

/** Follows a value in transitions, so that a key waits for the editor and not for the tools. */
export function useWatched<Value>(watched: Watched<Value>): Value {
  const [latest, setLatest] = useState(() => ({ watched, value: watched.get() }));
  useEffect(() => {
    let known: Value | undefined;
    function refresh(): void {
      const value = watched.get();
      if (value === known) return;
      known = value;
      startTransition(() =>
        setLatest((old) => (old.watched === watched && old.value === value ? old : { watched, value })),
      );
    }
    const stop = watched.subscribe(refresh);
    refresh();
    return stop;
  }, [watched]);
  return latest.watched === watched ? latest.value : watched.get();
}
