// Text or a table cell with an error does not reach the machine, so results are then not about what the person sees.
import { useLayoutEffect, type ReactNode } from "react";
import { storesOf, useStore } from "../_client/store.ts";
import { Notice } from "../_ui/notice.tsx";

/** How many of a sheet's fields on the screen hold an error. */
const errorCount = storesOf(0);

export function useReportError(sheetId: string, hasError: boolean): void {
  useLayoutEffect(() => {
    if (!hasError) return;
    const count = errorCount(sheetId);
    count.set(count.get() + 1);
    return () => count.set(count.get() - 1);
  }, [sheetId, hasError]);
}

export const useHasInputError = (sheetId: string): boolean => useStore(errorCount(sheetId)) > 0;

/** Goes above a result. */
export function StaleNotice({ sheetId }: { sheetId: string }): ReactNode {
  if (!useHasInputError(sheetId)) return null;
  return <Notice tone="warn">What you typed has an error. This is about the machine as it was before.</Notice>;
}
