import { readThreads } from "@stackroom/document";
import { useEffect, useRef } from "react";
import { toast } from "../../_ui/toast.tsx";
import { useDocument } from "../../_workspace/context.ts";
import { useIdentity } from "../../_workspace/presence.ts";

const MAX_QUOTE_LENGTH = 140;

/** Says so when someone else comments on the open exercise. On a phone, the comments are out of sight. */
export function useNewsOfComments(sheetId: string): void {
  const threads = useDocument(readThreads, sheetId);
  const { name } = useIdentity();
  const seen = useRef<{ sheetId: string; ids: Set<string> }>(null);
  useEffect(() => {
    const [comments, before] = [threads.flatMap((thread) => thread.comments), seen.current];
    seen.current = { sheetId, ids: new Set(comments.map(({ id }) => id)) };
    const fresh =
      before?.sheetId === sheetId &&
      comments.find(({ id, author, instructor }) => !before.ids.has(id) && (instructor || author !== name));
    if (!fresh) return;
    const { author, text, instructor } = fresh;
    toast(
      `${author}${instructor ? " (instructor)" : ""} commented: ${text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text}`,
    );
  }, [threads, sheetId, name]);
}
