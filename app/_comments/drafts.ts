import { readPin } from "@stackroom/document";
import { z } from "zod";
import { draftsOf } from "../_client/drafts.ts";
import { useSheetDraft } from "../_workspace/use-sheet-draft.ts";

const comment = z.object({ text: z.string(), pin: z.unknown().transform(readPin) });
const replies = z.record(z.string(), z.string());

/** A sheet's new thread, with what it is about. */
export const commentDrafts = draftsOf("comment", (found) => comment.safeParse(found).data);
const replyDrafts = draftsOf("reply", (found) => replies.safeParse(found).data);
const rewordingDrafts = draftsOf("rewording", (found) => replies.safeParse(found).data);

/** A sheet's unsent replies, by thread. An empty text forgets one. */
export function useReplies(
  sheetId: string,
): [texts: Record<string, string>, keep: (threadId: string, text: string) => void] {
  const [texts = {}, keep] = useSheetDraft(replyDrafts, sheetId);
  return [
    texts,
    (threadId, text) => {
      const left = Object.entries({ ...texts, [threadId]: text }).filter(([, each]) => each !== "");
      keep(left.length > 0 ? Object.fromEntries(left) : null);
    },
  ];
}

/** The new text of a comment that its author is editing. `null` ends that. */
export function useRewording(
  sheetId: string,
  commentId: string,
): [text: string | undefined, keep: (text: string | null) => void] {
  const [{ [commentId]: text, ...others } = {}, keep] = useSheetDraft(rewordingDrafts, sheetId);
  return [
    text,
    (changed) => {
      const all = changed === null ? others : { ...others, [commentId]: changed };
      keep(Object.keys(all).length > 0 ? all : null);
    },
  ];
}

export function useHasUnsentComment(sheetId: string): boolean {
  const [[comment], [replies]] = [useSheetDraft(commentDrafts, sheetId), useSheetDraft(replyDrafts, sheetId)];
  return !!comment || !!replies;
}
