import type { Point } from "@stackroom/document";
import { useEffect, useEffectEvent, type RefObject } from "react";
import { toast } from "../../_ui/toast.tsx";
import { copyParts } from "./clipboard.ts";
import type { Editor } from "./use-editor.ts";

/** Copy, cut and paste while the canvas has the focus. Browsers send these events to the page, not to the canvas. */
export function useClipboard(
  surface: RefObject<HTMLDivElement | null>,
  editor: Editor,
  placeToPaste: (() => Point) | null,
): void {
  const handle = useEffectEvent((event: ClipboardEvent) => {
    if (!placeToPaste || !event.clipboardData || !surface.current?.contains(document.activeElement)) return;
    event.preventDefault();
    if (event.type === "paste") {
      const pasted = editor.edits.paste(event.clipboardData.getData("text/plain"), placeToPaste());
      return typeof pasted === "string" ? toast(pasted) : editor.select(pasted);
    }
    const text = copyParts(editor.machine, editor.selection);
    if (text === null) return;
    event.clipboardData.setData("text/plain", text);
    if (event.type === "cut") editor.edits.remove(editor.selection);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["copy", "cut", "paste"] as const) {
      document.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
