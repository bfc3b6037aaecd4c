import type * as Y from "yjs";
import { newId } from "../shape.ts";
import { textOf } from "../sheets.ts";
import { anchorAt } from "./anchors.ts";
import { commentsOf, keyOf, stored, type Topic } from "./records.ts";
import { MESSAGE, type Comment } from "./threads.ts";

/** `about` is one of `readTopics`, or how a part that is gone read, or missing for the sheet. */
type WholeThread = { about?: Topic | Pick<Topic, "kind" | "label">; comments: Comment[]; resolved: boolean };

/** Adds a thread that was written elsewhere, in time that does not grow with the threads that are there. */
export function putThread(doc: Y.Doc, sheetId: string, { about, comments, resolved }: WholeThread): void {
  const [id, text] = [newId(), textOf(doc, sheetId)];
  const put = (field: string, value: unknown): unknown => commentsOf(doc).set(keyOf(sheetId, id, field), value);
  doc.transact(() => {
    put("subject", stored.subject.parse({ id: "", ...about }));
    if (text && about && "from" in about) put("anchor", anchorAt(text, about));
    comments.forEach((comment, i) => put(MESSAGE + newId(), { ...comment, order: i + 1 }));
    if (resolved) put("resolved", true);
  });
}
