import { FolderOpen } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../_ui/button.tsx";
import { useWorkspace } from "../../_workspace/context.ts";
import { pickFiles } from "./pick.ts";
import { useImport } from "./use-import.tsx";

/** Replaces the answer to an exercise with a file's grammar or machine. Undo brings the old answer back. */
export function AnswerFromFile({ sheetId }: { sheetId: string }): ReactNode {
  const { canEdit } = useWorkspace();
  const { fillSheet, dialog } = useImport();
  const pick = (): void => pickFiles(([file]) => void fillSheet(sheetId, file!), { multiple: false });
  return (
    <>
      {canEdit && <IconButton icon={FolderOpen} label="Use a JFLAP or text file as your answer" onClick={pick} />}
      {dialog}
    </>
  );
}
