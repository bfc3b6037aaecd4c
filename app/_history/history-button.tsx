import { Bookmark, History } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { IconButton } from "../_ui/button.tsx";
import { useCommands } from "../_workspace/commands.ts";
import { useWorkspace } from "../_workspace/context.ts";

const HistoryDialog = dynamic(async () => (await import("./history-dialog.tsx")).HistoryDialog, {
  loading: () => null,
});

export function HistoryButton(): ReactNode {
  const { canEdit } = useWorkspace();
  const [purpose, open] = useState<"look" | "name" | null>(null);
  useCommands("Workspace", [
    { label: "History", icon: History, run: () => open("look") },
    ...(canEdit ? [{ label: "Name this version", icon: Bookmark, run: () => open("name") }] : []),
  ]);
  return (
    <>
      <IconButton icon={History} label="History" onClick={() => open("look")} />
      {purpose && <HistoryDialog isNaming={purpose === "name"} onClose={() => open(null)} />}
    </>
  );
}
