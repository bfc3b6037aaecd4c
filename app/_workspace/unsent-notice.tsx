import { useQuery } from "@tanstack/react-query";
import { Save } from "lucide-react";
import type { ReactNode } from "react";
import * as Y from "yjs";
import { useMe } from "../_account/me.ts";
import { heldWork } from "../_client/held-work.ts";
import { commentsCopyOf, databaseOf, dropLocalCopy, localCopyOf, unsentCopies } from "../_client/local-copy.ts";
import { useStore } from "../_client/store.ts";
import { readLocalCopy } from "../_client/unsent.ts";
import { saveWork } from "./work-file.ts";
import { Button } from "../_ui/button.tsx";
import { DropButton } from "../_ui/drop-button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { toast } from "../_ui/toast.tsx";

async function saveCopy(id: string): Promise<void> {
  const [copy, doc] = [await readLocalCopy(id), new Y.Doc()];
  if (!copy) return toast("This browser cannot read its copy just now. Try again.");
  Y.applyUpdate(doc, copy.update);
  saveWork(doc);
}

/** `isFinal`: the workspace will never take them. `of` says which of its two copies is meant. */
type Props = { id: string; of?: "edits" | "comments"; isFinal?: boolean; className?: string };

/** Tells someone who cannot edit a workspace any more of the edits that wait in this browser, if there are any. */
export function UnsentNotice({ id: workspaceId, of = "edits", isFinal = false, className }: Props): ReactNode {
  const id = of === "edits" ? workspaceId : commentsCopyOf(workspaceId);
  const me = useMe();
  // While this tab holds the document, its copy is behind. If it stays so, `LeftWork` says that.
  const isHeld = useStore(heldWork).some(({ name }) => name === databaseOf(id));
  const { data: isUnsent, refetch } = useQuery({
    queryKey: ["unsent", id, isHeld],
    queryFn: async () => !isHeld && (await unsentCopies([id])).length > 0,
    gcTime: 0,
  });
  if (!isUnsent || me.isPending) return null;
  const { locked, receipt } = localCopyOf(id) ?? {};
  const isLocked = locked && (!receipt || receipt.userId !== me.data?.user?.id);
  return (
    <Notice tone="warn" title={`Your unsent ${of} are kept in this browser`} className={className}>
      {isLocked && "They were locked at sign-out. Sign in as before to reach them."}
      {!isLocked && isFinal && "Save them as a file, which opens as a new workspace from the home page."}
      {!isLocked &&
        !isFinal &&
        `They are sent when you next open this workspace here and may ${of === "edits" ? "edit" : "comment on"} it.`}
      {!isLocked && (
        <div className="mt-2 flex flex-wrap gap-2">
          <Button icon={Save} onClick={() => void saveCopy(id)}>
            Save as a file
          </Button>
          <DropButton onDrop={() => void dropLocalCopy(id).then(() => refetch())} />
        </div>
      )}
    </Notice>
  );
}
