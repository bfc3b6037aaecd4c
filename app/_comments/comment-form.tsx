import { LONGEST_COMMENT, type Comment } from "@stackroom/document";
import type { ReactNode } from "react";
import { storesOf, useStore } from "../_client/store.ts";
import { Button } from "../_ui/button.tsx";
import { TextArea } from "../_ui/text-area.tsx";
import { useIdentity } from "../_workspace/presence.ts";

/** Kept outside the form, so that looking at another tool loses nothing. */
const drafts = storesOf("");

type Props = { draftId: string; label: string; action: string; onSend: (comment: Comment) => void };

export function CommentForm({ draftId, label, action, onSend }: Props): ReactNode {
  const { name } = useIdentity();
  const draft = drafts(draftId);
  const text = useStore(draft);
  return (
    <form
      className="flex items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (!text.trim()) return;
        onSend({ author: name, time: Date.now(), text });
        draft.set("");
      }}
    >
      <TextArea
        aria-label={label}
        placeholder={`${label}…`}
        maxLength={LONGEST_COMMENT}
        value={text}
        onChange={(event) => draft.set(event.target.value)}
      />
      <Button type="submit" disabled={!text.trim()}>
        {action}
      </Button>
    </form>
  );
}
