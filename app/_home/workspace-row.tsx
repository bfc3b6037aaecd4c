import { Copy, Ellipsis, ListX, Pencil, Trash2, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useCanCreate } from "../_account/creating.tsx";
import { Field, Form } from "../_account/form.tsx";
import { api, messageOf } from "../_client/api.ts";
import { trpc } from "../_client/queries.ts";
import { useSubmit } from "../_client/submit.ts";
import { pathOf } from "../_client/workspace-path.ts";
import { Button, IconButton } from "../_ui/button.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { Link } from "../_ui/link.tsx";
import { Menu, type MenuItem } from "../_ui/menu.tsx";
import { toast } from "../_ui/toast.tsx";

type Listed = Awaited<ReturnType<typeof api.workspace.list.query>>["workspaces"][number];
type Props = { workspace: Listed; trashed: boolean; act: (action: () => Promise<unknown>) => void };

const ROLES = { owner: [], editor: ["Shared with you"], commenter: ["Comment only"], viewer: ["View only"] };

export function WorkspaceRow({ workspace, trashed, act }: Props): ReactNode {
  const { id, role, sheetTitles, changedAt } = workspace;
  const title = workspace.title || "Untitled workspace";
  const [dialog, setDialog] = useState<"rename" | "leave" | "delete" | null>(null);
  const canCreate = useCanCreate();
  const close = (): void => setDialog(null);
  const finish = (): void => act(async () => close());
  const restore = (): void => act(() => api.workspace.restore.mutate({ id }));
  const trash = async (): Promise<void> => {
    await api.workspace.trash.mutate({ id });
    toast(`“${title}” is in the trash.`, { label: "Undo", run: restore });
  };
  const duplicate = useSubmit(
    trpc.workspace.duplicate.mutationOptions({ onSuccess: finish, onError: (error) => toast(messageOf(error)) }),
  );
  const items: MenuItem[] = [
    ...(role === "viewer" || role === "commenter"
      ? []
      : [{ label: "Rename", icon: Pencil, run: () => setDialog("rename") }]),
    ...(canCreate ? [{ label: "Duplicate", icon: Copy, run: () => duplicate.submit({ id }) }] : []),
    role === "owner"
      ? { label: "Move to trash", icon: Trash2, run: () => act(trash) }
      : { label: "Leave", icon: ListX, run: () => setDialog("leave") },
  ];
  const date = new Date(changedAt).toLocaleDateString(undefined, { dateStyle: "medium" });
  const summary = (
    <>
      <span className="block truncate font-medium">{title}</span>
      <span className="block truncate text-[13px] text-muted">
        {[date, ...ROLES[role], sheetTitles.join(", ")].filter(Boolean).join(" · ")}
      </span>
    </>
  );

  return (
    <li className="flex items-center gap-2 pr-3 has-[a:hover]:bg-sunken">
      {trashed ? (
        <>
          <div className="min-w-0 flex-1 px-4 py-2.5">{summary}</div>
          <Button icon={Undo2} aria-label={`Restore ${title}`} onClick={restore}>
            Restore
          </Button>
          <IconButton icon={Trash2} label={`Delete ${title} for good`} onClick={() => setDialog("delete")} />
        </>
      ) : (
        <>
          <Link href={pathOf(id)} className="min-w-0 flex-1 px-4 py-2.5 -outline-offset-2">
            {summary}
          </Link>
          <Menu items={items}>
            <IconButton icon={Ellipsis} label={`Actions for ${title}`} />
          </Menu>
        </>
      )}
      {dialog === "rename" && (
        <Dialog title="Rename workspace" onClose={close}>
          <Form
            action="Rename"
            submit={(field) => api.workspace.rename.mutate({ id, title: field("title").trim() }).then(finish)}
          >
            <Field label="Title" name="title" defaultValue={title} maxLength={200} autoComplete="off" />
          </Form>
        </Dialog>
      )}
      {dialog === "delete" && (
        <Dialog
          title={`Delete “${title}” for good?`}
          description="Its sheets, comments and history go with it, for everyone. This cannot be undone."
          onClose={close}
        >
          <Form action="Delete for good" submit={() => api.workspace.delete.mutate({ id }).then(finish)} />
        </Dialog>
      )}
      {dialog === "leave" && (
        <Dialog
          title={`Leave “${title}”?`}
          description="To come back, you will need a link or an invitation."
          onClose={close}
        >
          <Form action="Leave" submit={() => api.workspace.leave.mutate({ id }).then(finish)} />
        </Dialog>
      )}
    </li>
  );
}
