import { InputError, LimitError } from "@stackroom/automata";
import type * as Y from "yjs";
import type { z } from "zod";
import { change, newId } from "../shape.ts";
import { anchorAt, spanOf } from "./anchors.ts";
import { pinTopic, readPin, topicFinder, type Pin } from "./pins.ts";
import {
  anyMessage,
  commentsOf,
  fieldsByThread,
  keyOf,
  MAX_COMMENT_LENGTH,
  stored,
  type Subject,
  type Topic,
} from "./records.ts";
import { readRules } from "./subjects.ts";

/**
 * `time` is in milliseconds since 1970, by its author's clock. `instructor`: its author teaches the lesson.
 * `by` is the id of the user who may change it.
 */
export type Comment = { author: string; time: number; text: string; instructor?: true; by?: string };

export type Thread = {
  id: string;
  /** What the thread was begun on. */
  subject: Subject;
  /** The subject as it is now; null if it is gone, or is the sheet. */
  topic: Topic | null;
  comments: (Comment & { id: string; edited?: true })[];
  resolved: boolean;
  deleted?: true;
};

export const MESSAGE = "message-";

/** By `order`, not by time: a reply follows what it answers even if its author's clock is slow. */
function messagesIn(fields: Map<string, unknown> | undefined): (z.infer<typeof stored.message> & { id: string })[] {
  return [...(fields ?? [])]
    .flatMap(([id, value]) => {
      const message = id.startsWith(MESSAGE) && stored.message.safeParse(value).data;
      return message ? [{ id, ...message }] : [];
    })
    .sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1));
}

/** A sheet's threads, newest first. A deleted one is left out, unless its id is among `evenDeleted`. */
export function readThreads(doc: Y.Doc, sheetId: string, evenDeleted: string[] = []): Thread[] {
  const topicOf = topicFinder(doc, sheetId);
  return [...fieldsByThread(doc, sheetId)]
    .flatMap(([id, fields]): Thread[] => {
      const comments = messagesIn(fields).map(({ id, author, time, text, instructor, by, edit }) => ({
        id,
        author,
        time,
        text,
        ...(instructor && { instructor }),
        ...(by && { by }),
        ...(edit && { edited: true as const }),
      }));
      const deleted = fields.get("deleted") === true;
      if (comments.length === 0 || (deleted && !evenDeleted.includes(id))) return [];
      const pin = readPin({ subject: fields.get("subject"), anchor: fields.get("anchor") });
      const resolved = fields.get("resolved") === true;
      return [{ id, subject: pin.subject, topic: topicOf(pin), comments, resolved, ...(deleted && { deleted }) }];
    })
    .sort((a, b) => b.comments[0]!.time - a.comments[0]!.time || (a.id < b.id ? -1 : 1));
}

function checkedText(text: string): string {
  if (!text.trim()) throw new InputError("A comment needs some text.");
  if (text.length > MAX_COMMENT_LENGTH)
    throw new LimitError(`A comment can have at most ${MAX_COMMENT_LENGTH} characters.`, MAX_COMMENT_LENGTH);
  return text.trim();
}

export function addComment(
  doc: Y.Doc,
  sheetId: string,
  threadId: string,
  { author, time, text, instructor, by }: Comment,
): void {
  const order = (messagesIn(fieldsByThread(doc, sheetId).get(threadId)).at(-1)?.order ?? 0) + 1;
  commentsOf(doc).set(keyOf(sheetId, threadId, MESSAGE + newId()), {
    author,
    time,
    text: checkedText(text),
    order,
    ...(instructor && { instructor }),
    ...(by && { by }),
  });
}

/** Gives a comment another text, or with `null` deletes it. A deleted one can be given a text again. */
export function editComment(
  doc: Y.Doc,
  sheetId: string,
  threadId: string,
  commentId: string,
  text: string | null,
): void {
  const key = keyOf(sheetId, threadId, commentId);
  const message = anyMessage.safeParse(commentsOf(doc).get(key)).data;
  const changed = text === null ? undefined : checkedText(text);
  if (!message || message.text === changed) return;
  commentsOf(doc).set(key, { ...message, text: changed, edit: { of: key, count: (message.edit?.count ?? 0) + 1 } });
}

/** Makes one user's comments another's, as when a guest signs in. */
export function passOnComments(doc: Y.Doc, userId: string, heirId: string): void {
  for (const [key, value] of [...commentsOf(doc)]) {
    const message = anyMessage.safeParse(value).data;
    if (message?.by === userId) commentsOf(doc).set(key, { ...message, by: heirId });
  }
}

/** Begins a thread on one of `readTopics`, on a pin, or with `null` on the sheet, and returns its id. */
export function startThread(doc: Y.Doc, sheetId: string, topic: Topic | Pin | null, comment: Comment): string {
  const id = newId();
  const { subject, anchor } = topic && "subject" in topic ? topic : pinTopic(doc, sheetId, topic);
  doc.transact(() => {
    addComment(doc, sheetId, id, comment);
    commentsOf(doc).set(keyOf(sheetId, id, "subject"), subject);
    if (anchor) commentsOf(doc).set(keyOf(sheetId, id, "anchor"), anchor);
  });
  return id;
}

/** Deleting only hides a thread, so that it can come back with a reply that crossed the deletion. */
export function markThread(
  doc: Y.Doc,
  sheetId: string,
  threadId: string,
  mark: "resolved" | "deleted",
  on: boolean,
): void {
  change(commentsOf(doc), keyOf(sheetId, threadId, mark), on);
}

/**
 * Sets anchors afresh. An editor does it for the `"moved"` rules after an edit, so that they are followed from their
 * new place, and for `"all"` before a possible cut, so that a rule is then looked for by its latest text.
 */
export function anchorThreads(doc: Y.Doc, sheetId: string, which: "moved" | "all"): void {
  for (const { id, topic } of readThreads(doc, sheetId)) {
    if (topic?.kind !== "rule") continue;
    const { text, rules } = readRules(doc, sheetId)!;
    if (!rules) continue;
    const key = keyOf(sheetId, id, "anchor");
    const anchor = stored.anchor.safeParse(commentsOf(doc).get(key)).data;
    if (which === "all" || !anchor || !spanOf(text, anchor)) change(commentsOf(doc), key, anchorAt(text, topic));
  }
}
