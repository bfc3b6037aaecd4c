import { MAX_COMMENT_LENGTH, type Comment } from "@stackroom/document";
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { Button } from "../_ui/button.tsx";
import { TextArea } from "../_ui/text-area.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { useIdentity } from "../_workspace/presence.ts";

type Props = {
  label: string;
  action: string;
  text: string;
  onChange: (text: string) => void;
  onSend: (comment: Comment) => void;
};

export function CommentForm({ label, action, text, onChange, onSend }: Props): ReactNode {
  const { name } = useIdentity();
  const { instructor, userId } = useWorkspace();
  return (
    <form
      className="flex items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (!text.trim()) return;
        onSend({ author: name, time: Date.now(), text, instructor, by: userId });
        // At once, so that a second press finds nothing to send.
        flushSync(() => onChange(""));
      }}
    >
      <TextArea
        aria-label={label}
        placeholder={`${label}…`}
        maxLength={MAX_COMMENT_LENGTH}
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
      <Button type="submit" disabled={!text.trim()}>
        {action}
      </Button>
    </form>
  );
}
