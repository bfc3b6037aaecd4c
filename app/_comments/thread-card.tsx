import type { EditorView } from "@codemirror/view";
import { addComment, markThread, type Comment, type Thread } from "@stackroom/document";
import { clsx } from "clsx";
import { Check, RotateCcw, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../_ui/button.tsx";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { CommentForm } from "./comment-form.tsx";
import { useReplies } from "./drafts.ts";
import { Message } from "./message.tsx";

export const KINDS = { rule: "Rule", state: "State", transition: "Transition" };

function About({ thread: { subject, topic }, view }: { thread: Thread; view?: EditorView | null }): ReactNode {
  if (subject.kind === "sheet") return "The whole sheet";
  const label = <span className="font-math text-base text-ink">{(topic ?? subject).label}</span>;
  const reveal = (from: number, to: number): void => {
    view?.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view?.focus();
  };
  return (
    <>
      {KINDS[subject.kind]}{" "}
      {topic?.kind === "rule" ? (
        <button
          type="button"
          title="Show it in the text"
          className="text-left hover:underline"
          onClick={() => reveal(topic.from, topic.to)}
        >
          {label}
        </button>
      ) : (
        label
      )}
      {!topic && " (no longer on the sheet)"}
      {topic && topic.label !== subject.label && (
        <>
          {" "}
          (was <span className="font-math text-base">{subject.label}</span>)
        </>
      )}
    </>
  );
}

type Props = { sheetId: string; thread: Thread; lit: boolean; view?: EditorView | null };

export function ThreadCard({ sheetId, thread, lit, view }: Props): ReactNode {
  const { doc, canEdit, isCommenter } = useWorkspace();
  const canReply = canEdit || isCommenter;
  const { id, comments, resolved, deleted } = thread;
  const [{ [id]: reply = "" }, keepReply] = useReplies(sheetId);
  const remove = (): void => {
    markThread(doc, sheetId, id, "deleted", true);
    toast("The thread is deleted.", { label: "Undo", run: () => markThread(doc, sheetId, id, "deleted", false) });
  };
  const send = (comment: Comment): void =>
    doc.transact(() => {
      addComment(doc, sheetId, id, comment);
      // For a commenter, the server brings a deleted thread back.
      if (!canEdit) return;
      if (resolved) markThread(doc, sheetId, id, "resolved", false);
      if (deleted) markThread(doc, sheetId, id, "deleted", false);
    });
  return (
    <article className={clsx("space-y-2 rounded-xl border px-3 pt-1 pb-3 wrap-anywhere", lit && "border-accent")}>
      <div className="flex items-start">
        <p className="min-w-0 flex-1 pt-1.5 leading-6 text-muted">
          <About thread={thread} view={view} />
        </p>
        {canEdit && !deleted && (
          <div className="-mr-2 flex">
            <IconButton
              icon={resolved ? RotateCcw : Check}
              label={resolved ? "Reopen" : "Resolve"}
              onClick={() => markThread(doc, sheetId, id, "resolved", !resolved)}
            />
            <IconButton icon={Trash2} label="Delete the thread" onClick={remove} />
          </div>
        )}
      </div>
      <ol className="space-y-2">
        {comments.map((comment) => (
          <Message key={comment.id} sheetId={sheetId} threadId={id} comment={comment} />
        ))}
      </ol>
      {canReply && (!resolved || reply) && (
        <CommentForm label="Reply" action="Reply" text={reply} onChange={(text) => keepReply(id, text)} onSend={send} />
      )}
      {canReply && reply && (resolved || deleted) && (
        <p role="status" className="text-xs text-warn">
          This thread was {deleted ? "deleted" : "resolved"} while you were writing.{" "}
          {canEdit || !resolved ? "Your reply will reopen it." : "You can still send your reply."}{" "}
          <button type="button" className="font-medium underline" onClick={() => keepReply(id, "")}>
            Discard the reply
          </button>
        </p>
      )}
    </article>
  );
}
