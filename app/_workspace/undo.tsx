import { Redo2, Undo2 } from "lucide-react";
import { useCallback, useEffect, useSyncExternalStore, type ReactNode } from "react";
import { inNextTask } from "../_client/next-task.ts";
import { IconButton } from "../_ui/button.tsx";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "./context.ts";
import { undoMessage } from "./undo-message.ts";

/** Whether a key press is meant for a field that has its own use for keys. */
export const isTyping = ({ target }: KeyboardEvent): boolean =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches("input:not([type=range]), textarea"));

export type UndoDirection = "undo" | "redo";

/** What a key press asks of a history, outside a field. */
export function undoKeyOf(event: KeyboardEvent): UndoDirection | null {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping(event)) return null;
  return key === "y" || event.shiftKey ? "redo" : "undo";
}

function useUndoToasts(sheetId: string | null): void {
  const { doc, undoManager } = useWorkspace();
  useEffect(
    () =>
      undoManager.onOutcome((outcome) => {
        const message = undoMessage(doc, outcome, sheetId);
        const canRedo = outcome.isUndo && outcome.transactions.length > 0;
        if (message) toast(message, canRedo ? { label: "Redo", run: () => undoManager.redo() } : undefined);
      }),
    [doc, undoManager, sheetId],
  );
}

/** Undo and redo anywhere on a page that shows this sheet. The text editor has its own keys for the same history. */
export function useUndo(sheetId: string | null): void {
  const { undoManager, canEdit } = useWorkspace();
  useUndoToasts(sheetId);
  useEffect(() => {
    if (!canEdit) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      const direction = undoKeyOf(event);
      if (!direction) return;
      event.preventDefault();
      undoManager[direction]();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [undoManager, canEdit]);
}

const STACK_EVENTS = ["stack-item-added", "stack-item-popped", "stack-cleared"] as const;

export function UndoButtons(): ReactNode {
  const { undoManager, canEdit } = useWorkspace();
  const subscribe = useCallback(
    (notify: () => void) => {
      const soon = (): void => inNextTask(notify);
      for (const event of STACK_EVENTS) undoManager.on(event, soon);
      return () => STACK_EVENTS.forEach((event) => undoManager.off(event, soon));
    },
    [undoManager],
  );
  const canUndo = useSyncExternalStore(subscribe, () => undoManager.canUndo());
  const canRedo = useSyncExternalStore(subscribe, () => undoManager.canRedo());
  if (!canEdit) return null;
  return (
    <div className="flex">
      <IconButton
        icon={Undo2}
        label="Undo your last edit"
        aria-disabled={!canUndo}
        onClick={() => undoManager.undo()}
      />
      <IconButton icon={Redo2} label="Redo" aria-disabled={!canRedo} onClick={() => undoManager.redo()} />
    </div>
  );
}
