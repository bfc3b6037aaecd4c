import { pinTopic, startThread, topicFinder, type Pin, type Topic } from "@stackroom/document";
import { useState, type ReactNode } from "react";
import type * as Y from "yjs";
import { Select } from "../_ui/fields.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { useSheetDraft } from "../_workspace/use-sheet-draft.ts";
import { CommentForm } from "./comment-form.tsx";
import { commentDrafts } from "./drafts.ts";
import { KINDS } from "./thread-card.tsx";

const [SHEET, GONE] = ["sheet", "gone"];

export const keyOf = (topic: Topic | null): string =>
  !topic ? SHEET : `${topic.kind} ${topic.kind === "rule" ? topic.label : topic.id}`;
const titleOf = ({ kind, label }: Pick<Topic, "kind" | "label">): string => `${KINDS[kind]} ${label}`;
const readTopic = (doc: Y.Doc, sheetId: string, pin: string): Topic | null =>
  topicFinder(doc, sheetId)(JSON.parse(pin) as Pin);

type Props = {
  sheetId: string;
  /** Without any, there is only the sheet to comment on. */
  topics?: Topic[];
  selected?: Topic | null;
  /** Changes when this person selects something, and not when a classmate edits what is selected. */
  selecting?: string;
};

/** It is about what is selected on the sheet. From the first letter on, only its writer's choice changes that. */
export function NewThread({ sheetId, topics, selected = null, selecting }: Props): ReactNode {
  const { doc } = useWorkspace();
  const [draft, keep] = useSheetDraft(commentDrafts, sheetId);
  const [choice, setChoice] = useState(() => ({ pin: pinTopic(doc, sheetId, selected), selecting }));
  if (choice.selecting !== selecting) setChoice({ pin: pinTopic(doc, sheetId, selected), selecting });
  const { pin } = draft ?? choice;
  const topic = useDocument(readTopic, sheetId, JSON.stringify(pin));
  const text = draft?.text ?? "";

  function change(text: string, pin: Pin): void {
    setChoice({ pin, selecting });
    keep(text ? { text, pin } : null);
  }
  const moveTo = (other: Topic | null): void => change(text, pinTopic(doc, sheetId, other));
  // A text with an error lists no rules, though the pinned one is still followed.
  const byKey = new Map([...(topics ?? []), ...(topic ? [topic] : [])].map((each) => [keyOf(each), each]));
  const gone = !topic && pin.subject.kind !== "sheet" && `${titleOf(pin.subject)} (no longer on the sheet)`;
  return (
    <div className="space-y-2">
      {topics && (
        <label className="flex items-center gap-2">
          <span className="text-muted">About</span>
          <Select
            value={gone ? GONE : keyOf(topic)}
            options={[
              [SHEET, "The whole sheet"],
              ...(gone ? [[GONE, gone] as const] : []),
              ...[...byKey].map(([key, each]) => [key, titleOf(each)] as const),
            ]}
            onChange={(key) => moveTo(byKey.get(key) ?? null)}
            className="flex-1"
          />
        </label>
      )}
      <CommentForm
        label="Write a comment"
        action="Comment"
        text={text}
        onChange={(text) => change(text, topic ? pinTopic(doc, sheetId, topic) : pin)}
        onSend={(comment) => startThread(doc, sheetId, topic ?? pin, comment)}
      />
      {draft && selected && keyOf(selected) !== keyOf(topic) && (
        <button type="button" className="text-left text-accent hover:underline" onClick={() => moveTo(selected)}>
          Move this comment to {titleOf(selected)}
        </button>
      )}
    </div>
  );
}
