import { useMemo, type ComponentProps, type ReactNode } from "react";
import { useWorkspace, WorkspaceContext } from "../_workspace/context.ts";
import { WorkspacePage } from "../_workspace/workspace-page.tsx";

/** A workspace that fills a part of a page. While hidden it stays open, and goes on sending its edits. */
export function Pane({ hidden, ...props }: ComponentProps<typeof WorkspacePage> & { hidden?: boolean }): ReactNode {
  return (
    <div hidden={hidden} className="flex min-h-0 min-w-0 flex-1 flex-col [&>main]:min-h-0 [&>main]:flex-1">
      <WorkspacePage key={props.id} {...props} />
    </div>
  );
}

/** Takes editing away from its children, whatever the server would allow. */
export function Held({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  const held = useMemo(() => (when ? { ...workspace, canEdit: false } : workspace), [workspace, when]);
  return <WorkspaceContext value={held}>{children}</WorkspaceContext>;
}
