import { useSyncExternalStore } from "react";

export type Store<Value> = {
  get: () => Value;
  set: (value: Value) => void;
  subscribe: (notify: () => void) => () => void;
};

/** A value that components in different parts of the page follow. */
export function store<Value>(value: Value): Store<Value> {
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      value = next;
      for (const notify of listeners) notify();
    },
    subscribe(notify) {
      listeners.add(notify);
      return () => listeners.delete(notify);
    },
  };
}

export const useStore = <Value>({ subscribe, get }: Store<Value>): Value => useSyncExternalStore(subscribe, get, get);

/** Returns a function that gives each key a store of its own. */
export function storesOf<Value>(initial: Value): (key: string) => Store<Value> {
  const stores = new Map<string, Store<Value>>();
  return (key) => stores.get(key) ?? stores.set(key, store(initial)).get(key)!;
}
