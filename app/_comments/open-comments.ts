import { useEffect, useRef, type RefObject } from "react";
import { storesOf, useStore } from "../_client/store.ts";
import { showTool } from "../_workspace/front-tool.ts";

type Purpose = "read" | "write";

const asked = storesOf<Purpose | null>(null);

/** Brings a sheet's comments to the front, and into sight: on a phone they are beneath the editor. */
export function openComments(sheetId: string, purpose: Purpose): void {
  showTool(sheetId, "comments");
  asked(sheetId).set(purpose);
}

/** Gives the ref for the element that holds the comments, whose first field begins a thread. */
export function useOpenedComments(sheetId: string): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  const purpose = useStore(asked(sheetId));
  useEffect(() => {
    if (!purpose) return;
    asked(sheetId).set(null);
    const target = box.current?.querySelector<HTMLElement>(purpose === "write" ? "textarea" : "article");
    if (purpose === "write") target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "nearest" });
  }, [sheetId, purpose]);
  return box;
}
