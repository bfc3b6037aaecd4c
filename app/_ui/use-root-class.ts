import { useLayoutEffect } from "react";

/** Gives `html` a class for now. A rule with `html:has()` would be matched against the whole page at each new element. */
export function useRootClass(name: string | false): void {
  useLayoutEffect(() => {
    if (!name) return;
    const { classList } = document.documentElement;
    classList.add(name);
    return () => classList.remove(name);
  }, [name]);
}
