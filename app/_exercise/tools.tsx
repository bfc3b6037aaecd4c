// The tools that help with an answer without giving it away.
import type { EditorView } from "@codemirror/view";
import { readThreads, startThread } from "@stackroom/document";
import type { ReactNode } from "react";
import { useStore } from "../_client/store.ts";
import { CommentForm } from "../_comments/comment-form.tsx";
import { CommentsTool } from "../_comments/comments-tool.tsx";
import { useEditorMarks } from "../_comments/editor-marks.ts";
import { ThreadCard } from "../_comments/thread-card.tsx";
import { ViewSwitch } from "../_ui/view-switch.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { frontTool, showTool } from "../_workspace/front-tool.ts";
import { usePlayer, type PlayerHandle } from "../_workspace/player.tsx";
import { useIsAlone } from "./scratch.tsx";

export const toolsId = (sheetId: string): string => `tools-${sheetId}`;

/** The player of the word that is tried. Someone who practises alone has no group to be told about. */
export function useWordPlayer(sheetId: string): PlayerHandle<"run"> {
  const [player, isAlone] = [usePlayer(sheetId, "run"), useIsAlone()];
  return isAlone ? { ...player, shared: null } : player;
}

type Props = { sheetId: string; view?: EditorView | null; selection?: string[]; children: ReactNode };

/** For a grammar or a machine: `children`, which try a word on it, and its comments. */
export function SheetTools({ sheetId, view, selection, children }: Props): ReactNode {
  const threads = useDocument(readThreads, sheetId);
  useEditorMarks(view, sheetId, threads);
  const front = useStore(frontTool(sheetId)) === "comments" ? "comments" : "run";
  const open = threads.filter(({ resolved }) => !resolved).length;
  const options = [
    ["run", "Try a word"],
    ["comments", open > 0 ? `Comments (${open})` : "Comments"],
  ] as const;
  const isAlone = useIsAlone();
  return (
    <div id={toolsId(sheetId)} className="scroll-mt-4 scroll-mb-16 space-y-3">
      {isAlone && front === "run" && threads.length === 0 ? (
        <h3 className="font-semibold">Try a word</h3>
      ) : (
        <ViewSwitch label="Tools" value={front} options={options} onChange={(id) => showTool(sheetId, id)} />
      )}
      {front === "run" ? (
        children
      ) : (
        <CommentsTool sheetId={sheetId} threads={threads} view={view} selection={selection} />
      )}
    </div>
  );
}

/** Comments on an answer that has no rules or states to pin them to. */
export function AnswerComments({ sheetId }: { sheetId: string }): ReactNode {
  const { doc, canEdit } = useWorkspace();
  const threads = useDocument(readThreads, sheetId);
  if (useIsAlone() || (!canEdit && threads.length === 0)) return null;
  return (
    <div className="space-y-3 border-t pt-4">
      <h3 className="font-semibold">Comments</h3>
      {threads.map((thread) => (
        <ThreadCard key={thread.id} sheetId={sheetId} thread={thread} lit={false} />
      ))}
      {canEdit && (
        <CommentForm
          draftId={sheetId}
          label="Write a comment"
          action="Comment"
          onSend={(comment) => startThread(doc, sheetId, null, comment)}
        />
      )}
    </div>
  );
}
