// The `comments` map is flat: each message, and each fact about a thread that can change, is a key of its own,
// `SHEET/THREAD/FIELD`. So replies, a resolution and a moved anchor that happen at once all survive.
import type { Span } from "@stackroom/automata";
import type * as Y from "yjs";
import { z } from "zod";
import type { Fields } from "../shape.ts";

export const MAX_COMMENT_LENGTH = 4000;
const LATEST_DATE = 8.64e15;

const label = z.string();

/** On a message that its author has changed: its own key, and how often. Yjs sends a key only with its first value. */
const edit = z.object({ of: z.string(), count: z.int().min(1) });

export const stored = {
  /** `label` says what the subject was when the thread began. */
  subject: z
    .discriminatedUnion("kind", [
      z.object({ kind: z.literal("sheet") }),
      z.object({ kind: z.literal("rule"), label }),
      z.object({ kind: z.enum(["state", "transition"]), id: z.string(), label }),
    ])
    .catch({ kind: "sheet" }),
  message: z.object({
    author: z.string().catch(""),
    time: z.number().min(0).max(LATEST_DATE).catch(0),
    text: z.string().transform((text) => text.slice(0, MAX_COMMENT_LENGTH)),
    order: z.number().catch(0),
    instructor: z.literal(true).optional().catch(undefined),
    by: z.string().optional().catch(undefined),
    edit: edit.optional().catch(undefined),
  }),
  /** Encoded relative positions round a rule's body, and the rule as it read when they were set. */
  anchor: z.object({ from: z.string(), to: z.string(), rule: z.string() }),
};

/** Also one that its author has deleted, which has no text. */
export const anyMessage = stored.message.partial({ text: true });

export type Subject = z.infer<typeof stored.subject>;
export type Anchor = z.infer<typeof stored.anchor>;

/** A rule as it is printed, and where its body stands. */
export type PlacedRule = Span & { label: string };

/** Something on a sheet that a thread can be about, as it is now. */
export type Topic = ({ kind: "rule" } & PlacedRule) | { kind: "state" | "transition"; id: string; label: string };

export const commentsOf = (doc: Y.Doc): Fields => doc.getMap("comments");
export const keyOf = (sheetId: string, threadId: string, field: string): string => `${sheetId}/${threadId}/${field}`;

/** Each thread's fields, by the thread's id. */
export function fieldsByThread(doc: Y.Doc, sheetId: string): Map<string, Map<string, unknown>> {
  const threads = new Map<string, Map<string, unknown>>();
  for (const [key, value] of commentsOf(doc)) {
    const [sheet, thread, field, ...more] = key.split("/");
    if (sheet !== sheetId || !thread || !field || more.length > 0) continue;
    threads.set(thread, (threads.get(thread) ?? new Map<string, unknown>()).set(field, value));
  }
  return threads;
}
