import { addSheet, type NewSheet } from "@stackroom/document";
import { useWorkspace } from "./context.ts";

/** Returns a function that adds a sheet, as one edit to undo, and goes to it. */
export function useAddSheet(): (sheet: NewSheet) => void {
  const { doc, undoManager, openSheet } = useWorkspace();
  return (sheet) => {
    undoManager.stopCapturing();
    openSheet(addSheet(doc, sheet));
    undoManager.stopCapturing();
  };
}
