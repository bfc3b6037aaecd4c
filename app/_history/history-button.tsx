import { Bookmark, History } from "lucide-react";
import { useState, type ReactNode } from "react";
import { IconButton } from "../_ui/button.tsx";
import { toast } from "../_ui/toast.tsx";
import { useCommands } from "../_workspace/commands.ts";
import { useWorkspace } from "../_workspace/context.ts";
import type { HistoryDialog } from "./history-dialog.tsx";

export function HistoryButton(): ReactNode {
  const { canEdit } = useWorkspace();
  const [opened, setOpened] = useState<{ Dialog: typeof HistoryDialog; isNaming: boolean } | null>(null);
  // Not `dynamic`, whose failure without a network would take the workspace's page with it.
  const open = (isNaming: boolean): void =>
    void import("./history-dialog.tsx").then(
      (loaded) => setOpened({ Dialog: loaded.HistoryDialog, isNaming }),
      () => toast("History could not be loaded. Try again when you are connected."),
    );
  useCommands("Workspace", [
    { label: "History", icon: History, run: () => open(false) },
    ...(canEdit ? [{ label: "Name this version", icon: Bookmark, run: () => open(true) }] : []),
  ]);
  return (
    <>
      <IconButton icon={History} label="History" onClick={() => open(false)} />
      {opened && <opened.Dialog isNaming={opened.isNaming} onClose={() => setOpened(null)} />}
    </>
  );
}
