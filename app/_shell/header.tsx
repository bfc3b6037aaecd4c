import { renameWorkspace } from "@stackroom/document";
import { Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Connection } from "../_client/connection.ts";
import { AccountMenu } from "../_account/account-menu.tsx";
import { HistoryButton } from "../_history/history-button.tsx";
import { Button } from "../_ui/button.tsx";
import { useDraft } from "../_ui/fields.tsx";
import { Logo } from "../_ui/logo.tsx";
import { useCommands } from "../_workspace/commands.ts";
import { useWorkspace } from "../_workspace/context.ts";
import { MainMenu } from "./main-menu.tsx";
import { People } from "../_workspace/people.tsx";
import type { Link } from "../_workspace/session.tsx";
import { ShareDialog } from "./share-dialog.tsx";
import { SyncStatus } from "../_workspace/sync-status.tsx";
import { useSync } from "../_workspace/use-sync.ts";

function Status({ connection }: { connection: Connection }): ReactNode {
  return <SyncStatus sync={useSync(connection)} className="min-w-20" />;
}

export function Header({ link, connection, title }: { link: Link; connection: Connection; title: string }): ReactNode {
  const { doc, canEdit } = useWorkspace();
  const [sharing, setSharing] = useState(false);
  useCommands("Workspace", [{ label: "Share", icon: Share2, run: () => setSharing(true) }]);
  const draft = useDraft(title, (text) => renameWorkspace(doc, text.trim()));
  return (
    <header className="flex min-h-14 shrink-0 items-center gap-x-1 px-3 max-sm:flex-wrap max-sm:pt-2 sm:gap-x-2">
      <Logo />
      <h1 className="sr-only">{title}</h1>
      <div className="flex w-full items-center gap-x-1 max-sm:order-last sm:contents">
        <input
          aria-label="Workspace title"
          readOnly={!canEdit}
          maxLength={200}
          className="field-sizing-content h-9 max-w-xl min-w-0 truncate rounded-lg px-2 text-base font-semibold not-read-only:hover:bg-sunken max-sm:-ml-2 max-sm:flex-1"
          {...draft}
        />
        <Status connection={connection} />
      </div>
      <div className="flex-1" />
      <People />
      <HistoryButton />
      <Button look="primary" icon={Share2} onClick={() => setSharing(true)}>
        <span className="max-sm:sr-only">Share</span>
      </Button>
      <MainMenu />
      <AccountMenu />
      {sharing && <ShareDialog link={link} onClose={() => setSharing(false)} />}
    </header>
  );
}
