import { useLayoutEffect } from "react";
import { stored, useStored } from "./stored.ts";

type Appearance = { theme: "light" | "dark" | "system"; large: boolean };

export const appearance = stored("appearance", (found): Appearance => {
  const { theme, large } = (found ?? {}) as Partial<Appearance>;
  return { theme: theme === "light" || theme === "dark" ? theme : "system", large: large === true };
});

/** Puts the choice on the root element, where globals.css looks for it. */
export function useAppearance(): void {
  const chosen = useStored(appearance);
  useLayoutEffect(() => {
    if (chosen) Object.assign(document.documentElement.dataset, chosen);
  }, [chosen]);
}
