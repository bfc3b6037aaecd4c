import { useMutation } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { ClosedReason } from "../../server/workspaces/closed.ts";
import { useMe } from "../_account/me.ts";
import { SignInHere } from "../_account/sign-in-here.tsx";
import { messageOf, refusalOf } from "../_client/api.ts";
import { trpc } from "../_client/queries.ts";
import { Button } from "../_ui/button.tsx";
import { PageMessage } from "../_ui/page-message.tsx";
import { toast } from "../_ui/toast.tsx";
import { Opening } from "./opening.tsx";
import { UnsentNotice } from "./unsent-notice.tsx";

const WORDS: Record<ClosedReason | "noLink", [title: string, text?: string]> = {
  ownTrash: ["This workspace is in the trash", "Restore it to go on working."],
  trash: ["This workspace is in the trash", "Nobody can open it until an owner restores it."],
  deleted: ["This workspace has been deleted", "It cannot be restored."],
  sessionEnded: ["Your session has ended", "Sign in again, or open the link that you were given."],
  withdrawn: ["You no longer have access", "Your link or your role was taken back. Ask whoever shared this with you."],
  noLink: [
    "Sign in to open this workspace",
    "This address works only for its members. Without an account, ask for a link from Share.",
  ],
  unknown: ["This link does not open a workspace"],
};

type Props = { id: string; error: unknown; hasLink: boolean; retry: () => Promise<unknown> };

/** Says why the server refuses a workspace, and what has become of the edits that it never got. */
export function Closed({ id, error, hasLink, retry }: Props): ReactNode {
  const refusal = refusalOf(error);
  const reason = refusal?.code === "workspace-closed" ? refusal.params.reason : "unknown";
  const me = useMe();
  const mustSignIn = reason === "unknown" && !hasLink && !me.data?.user?.email;
  const [title, text = messageOf(error)] = WORDS[mustSignIn ? "noLink" : reason];
  const restore = useMutation(
    trpc.workspace.restore.mutationOptions({ onError: (failure) => toast(messageOf(failure)), onSettled: retry }),
  );
  if (!me.isFetched) return <Opening />;
  const isInTrash = reason === "trash" || reason === "ownTrash";
  const action = (
    <>
      {reason === "ownTrash" && (
        <Button look="primary" icon={Undo2} onClick={() => restore.mutate({ id })}>
          Restore
        </Button>
      )}
      {reason === "trash" && <Button onClick={() => void retry()}>Try again</Button>}
      {!isInTrash && reason !== "deleted" && <SignInHere />}
      <UnsentNotice id={id} isFinal={reason === "deleted"} className="mt-3 text-left" />
      <UnsentNotice id={id} of="comments" isFinal={reason === "deleted"} className="mt-3 text-left" />
    </>
  );
  return (
    <PageMessage title={title} action={action}>
      {text}
    </PageMessage>
  );
}
