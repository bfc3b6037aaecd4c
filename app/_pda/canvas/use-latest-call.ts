import { useCallback, useLayoutEffect, useRef } from "react";

/** One function for a component's life, which calls the latest one given. A memoised child can take it as a handler. */
export function useLatestCall<Args extends unknown[]>(call: (...args: Args) => void): (...args: Args) => void {
  const latest = useRef(call);
  useLayoutEffect(() => void (latest.current = call));
  return useCallback((...args) => latest.current(...args), []);
}
