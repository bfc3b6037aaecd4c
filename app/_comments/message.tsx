import { editComment, MAX_COMMENT_LENGTH, type Thread } from "@stackroom/document";
import { Ellipsis, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton } from "../_ui/button.tsx";
import { Menu } from "../_ui/menu.tsx";
import { TextArea } from "../_ui/text-area.tsx";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { useRewording } from "./drafts.ts";

const TIME = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" });

type Props = { sheetId: string; threadId: string; comment: Thread["comments"][number] };

/** One comment of a thread, which its author can edit or delete. */
export function Message({ sheetId, threadId, comment }: Props): ReactNode {
  const { id, author, time, text, instructor, by, edited } = comment;
  const { doc, canEdit, isCommenter, userId } = useWorkspace();
  const isOwn = (canEdit || isCommenter) && by !== undefined && by === userId;
  const [draft, keep] = useRewording(sheetId, id);
  // A draft that comes back after a reload must not take the focus.
  const [wasAsked, setAsked] = useState(false);
  const rewrite = (to: string | null): void => {
    editComment(doc, sheetId, threadId, id, to);
    keep(null);
  };
  const remove = (): void => {
    rewrite(null);
    toast("The comment is deleted.", { label: "Undo", run: () => rewrite(text) });
  };
  return (
    <li>
      {isOwn && draft === undefined && (
        <Menu
          items={[
            { label: "Edit", icon: Pencil, run: () => (setAsked(true), keep(text)) },
            { label: "Delete", icon: Trash2, run: remove },
          ]}
        >
          <IconButton icon={Ellipsis} label="Options for your comment" className="float-right -mt-1 -mr-2 h-7!" />
        </Menu>
      )}
      <span className="font-semibold">{author || "Someone"}</span>{" "}
      {instructor && (
        <span className="rounded-full bg-accent-soft px-2 py-0.5 text-xs font-medium text-accent">Instructor</span>
      )}{" "}
      <span className="ml-1 text-xs text-muted">
        <time dateTime={new Date(time).toISOString()}>{TIME.format(time)}</time>
        {edited && " · edited"}
      </span>
      {isOwn && draft !== undefined ? (
        <form
          className="clear-both flex flex-wrap justify-end gap-2 pt-1"
          onSubmit={(event) => {
            event.preventDefault();
            if (draft.trim()) rewrite(draft);
          }}
        >
          <TextArea
            aria-label="Your comment"
            autoFocus={wasAsked}
            maxLength={MAX_COMMENT_LENGTH}
            value={draft}
            onChange={(event) => keep(event.target.value)}
          />
          <Button look="quiet" onClick={() => keep(null)}>
            Cancel
          </Button>
          <Button type="submit" disabled={!draft.trim()}>
            Save
          </Button>
        </form>
      ) : (
        <p className="whitespace-pre-wrap">{text}</p>
      )}
    </li>
  );
}
