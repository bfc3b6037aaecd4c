import { useState, type ReactNode } from "react";
import { Dialog } from "../_ui/dialog.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { Loading } from "./loading.tsx";
import { NameForm } from "./name-form.tsx";
import { Preview, type Base } from "./preview.tsx";
import { useHistory } from "./use-history.ts";
import { VersionList } from "./version-list.tsx";

export function HistoryDialog({ isNaming, onClose }: { isNaming: boolean; onClose: () => void }): ReactNode {
  const { canEdit } = useWorkspace();
  const history = useHistory();
  const [pickedId, pick] = useState<number | null>(null);
  const [base, setBase] = useState<Base>("previous");
  const versions = history.data?.versions ?? [];
  const at = versions.findIndex(({ id }) => id === pickedId);
  const version = versions[at];
  return (
    <Dialog wide title="History" description="Versions are saved as you work." onClose={onClose}>
      {history.data ? (
        <div className="flex gap-4 max-sm:flex-col">
          <VersionList history={history.data} picked={version} onPick={pick} />
          <div
            key={version?.id}
            role="group"
            aria-label="Preview"
            tabIndex={0}
            className="min-w-0 flex-1 space-y-3 p-1 sm:h-[65vh] sm:overflow-y-auto"
          >
            {canEdit && <NameForm version={version} autoFocus={isNaming && pickedId === null} />}
            <Preview version={version} previous={versions[at + 1]} base={base} onBase={setBase} onRestored={onClose} />
          </div>
        </div>
      ) : (
        <Loading of={history} />
      )}
    </Dialog>
  );
}
