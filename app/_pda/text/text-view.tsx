import { readPda } from "@stackroom/automata";
import { useDeferredValue, useMemo, type ReactNode } from "react";
import { EditorHost } from "../../_editor/editor.tsx";
import { Problems } from "../../_editor/problems.tsx";
import { Button } from "../../_ui/button.tsx";
import { useTextEditor } from "./use-text-editor.ts";

/** The machine as text, which edits it whenever it reads without an error. */
export function TextView({ sheetId, isEmpty }: { sheetId: string; isEmpty: boolean }): ReactNode {
  const { host, shown } = useTextEditor(sheetId);
  const deferred = useDeferredValue(shown?.text);
  const text = deferred ?? "";
  const isBlank = isEmpty && text.trim() === "";
  const defaults = shown?.defaults;
  const reading = useMemo(
    () => ({ text, ...readPda(text, defaults), ...(isBlank && { diagnostics: [] }) }),
    [text, defaults, isBlank],
  );
  const hasError = shown?.text === text && !shown.isSaved && !reading.pda && !isBlank;
  return (
    <>
      <EditorHost ref={host} />
      <div role="status">
        {shown && (hasError || shown.isBehind) && (
          <div className="flex items-center gap-3 border-t bg-sunken px-3 py-1.5 text-[13px]">
            <p className="flex-1">
              {hasError && "Your changes reach the machine once the error is mended. "}
              {shown.isBehind && "The machine has changes that this text does not show yet."}
            </p>
            <Button className="h-7!" onClick={shown.reprint}>
              {hasError ? "Discard my changes" : "Show them"}
            </Button>
          </div>
        )}
      </div>
      <Problems view={shown?.view ?? null} reading={reading} />
    </>
  );
}
