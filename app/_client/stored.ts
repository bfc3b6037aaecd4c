import { useSyncExternalStore } from "react";
import type { Store } from "./store.ts";

/**
 * A value that this browser keeps. `read` turns whatever is found, or undefined, into a good value.
 * Where storage is full or forbidden, the value lasts as long as the page. With `outlastsClearing` it also does so when
 * storage is cleared.
 */
export function stored<Value>(
  name: string,
  read: (found: unknown) => Value,
  { outlastsClearing = false } = {},
): Store<Value> {
  const key = `stackroom.${name}`;
  const listeners = new Set<() => void>();
  let cache: { text: string | null; value: Value } | undefined;
  const attempt = <Outcome>(action: () => Outcome): Outcome | null => {
    try {
      return action();
    } catch {
      return null;
    }
  };
  const load = (): string | null => attempt(() => localStorage.getItem(key));
  return {
    get() {
      const text = load();
      if (outlastsClearing && cache && text === null) return cache.value;
      if (cache?.text !== text)
        cache = { text, value: read(attempt((): unknown => JSON.parse(text ?? "")) ?? undefined) };
      return cache.value;
    },
    set(value) {
      attempt(() => localStorage.setItem(key, JSON.stringify(value)));
      cache = { text: load(), value };
      for (const notify of listeners) notify();
    },
    subscribe(notify) {
      listeners.add(notify);
      addEventListener("storage", notify);
      return () => {
        listeners.delete(notify);
        removeEventListener("storage", notify);
      };
    },
  };
}

/** Follows a stored value; undefined while the page is rendered on the server. */
export const useStored = <Value>({ subscribe, get }: Store<Value>): Value | undefined =>
  useSyncExternalStore(subscribe, get, () => undefined);
