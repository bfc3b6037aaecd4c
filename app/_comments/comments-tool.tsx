import type { EditorView } from "@codemirror/view";
import { readTopics, startThread, type Thread, type Topic } from "@stackroom/document";
import { useState, type ReactNode } from "react";
import { useStore } from "../_client/store.ts";
import { Select } from "../_ui/fields.tsx";
import { Empty } from "../_ui/notice.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { CommentForm } from "./comment-form.tsx";
import { cursorIn } from "./editor-marks.ts";
import { KINDS, ThreadCard } from "./thread-card.tsx";

type Props = { sheetId: string; threads: Thread[]; view?: EditorView | null; selection?: string[] };

const SHEET = "sheet";
const keyOf = (topic: Topic | null | undefined): string =>
  !topic ? SHEET : `${topic.kind} ${topic.kind === "rule" ? topic.label : topic.id}`;

/** The rule at the cursor, or else the next on its line, or else the last on its line. */
function ruleAt(topics: Topic[], { state: { doc } }: EditorView, cursor: number): Topic | undefined {
  const line = doc.lineAt(Math.min(cursor, doc.length));
  const rules = topics
    .filter((topic) => topic.kind === "rule")
    .filter(({ from, to }) => from <= line.to && to >= line.from);
  return rules.find(({ to }) => cursor <= to) ?? rules.at(-1);
}

/** It is about what is selected on the sheet, until this person picks something else from the list. */
function NewThread({ sheetId, topics, selected }: { sheetId: string; topics: Topic[]; selected: string }): ReactNode {
  const { doc } = useWorkspace();
  const [choice, choose] = useState({ key: selected, selected });
  if (choice.selected !== selected) choose({ key: selected, selected });
  const byKey = new Map(topics.map((topic) => [keyOf(topic), topic]));
  const topic = byKey.get(choice.key) ?? null;
  const options = [...byKey].map(([key, { kind, label }]) => [key, `${KINDS[kind]} ${label}`] as const);
  return (
    <div className="space-y-2">
      <label className="flex items-center gap-2">
        <span className="text-muted">About</span>
        <Select
          value={keyOf(topic)}
          options={[[SHEET, "The whole sheet"], ...options]}
          onChange={(key) => choose({ key, selected })}
          className="flex-1"
        />
      </label>
      <CommentForm
        draftId={sheetId}
        label="Write a comment"
        action="Comment"
        onSend={(comment) => startThread(doc, sheetId, topic, comment)}
      />
    </div>
  );
}

export function CommentsTool({ sheetId, threads, view, selection }: Props): ReactNode {
  const { canEdit } = useWorkspace();
  const topics = useDocument(readTopics, sheetId);
  const cursor = useStore(cursorIn(sheetId));
  const selected = keyOf(
    view && cursor !== null
      ? ruleAt(topics, view, cursor)
      : topics.find((topic) => topic.kind !== "rule" && selection?.includes(topic.id)),
  );
  const isLit = ({ topic }: Thread): boolean => topic !== null && keyOf(topic) === selected;
  const cards = (resolved: boolean): ReactNode[] =>
    threads
      .filter((thread) => thread.resolved === resolved)
      .sort((a, b) => Number(isLit(b)) - Number(isLit(a)))
      .map((thread) => (
        <ThreadCard key={thread.id} sheetId={sheetId} thread={thread} lit={isLit(thread)} view={view} />
      ));
  const [open, resolved] = [cards(false), cards(true)];
  return (
    <>
      {canEdit && <NewThread sheetId={sheetId} topics={topics} selected={selected} />}
      {open}
      {open.length === 0 && (
        <Empty>
          No open comments.{canEdit && ` Click ${view ? "a rule" : "a state or a transition"} to ask about it.`}
        </Empty>
      )}
      {resolved.length > 0 && (
        <details>
          <summary className="py-1 text-muted">Resolved ({resolved.length})</summary>
          <div className="mt-2 space-y-4">{resolved}</div>
        </details>
      )}
    </>
  );
}
