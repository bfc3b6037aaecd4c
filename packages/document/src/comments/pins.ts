// A pin holds on to a topic through other people's edits. A thread stores one, and so does a comment not yet sent.
import type * as Y from "yjs";
import { textOf } from "../sheets.ts";
import { anchorAt, findRule } from "./anchors.ts";
import { stored, type Anchor, type Subject, type Topic } from "./records.ts";
import { readRules, readTopics } from "./subjects.ts";

/** Plain JSON. */
export type Pin = { subject: Subject; anchor?: Anchor };

/** Whatever is no pin is one on the sheet. */
export function readPin(found: unknown): Pin {
  const { subject, anchor } = (found ?? {}) as Partial<Pin>;
  return { subject: stored.subject.parse(subject), anchor: stored.anchor.safeParse(anchor).data };
}

/** A pin on one of `readTopics`, or with `null` on the sheet. */
export function pinTopic(doc: Y.Doc, sheetId: string, topic: Topic | null): Pin {
  const text = textOf(doc, sheetId);
  return readPin({ subject: topic, anchor: text && topic?.kind === "rule" && anchorAt(text, topic) });
}

/** Returns a function that gives a pin's topic as the sheet is now; null if it is gone, or is the sheet. */
export function topicFinder(doc: Y.Doc, sheetId: string): (pin: Pin) => Topic | null {
  let parts: Topic[] | undefined;
  return ({ subject, anchor }) => {
    if (subject.kind === "sheet") return null;
    if (subject.kind === "rule") {
      const read = readRules(doc, sheetId);
      const rule = read && findRule(read.text, read.rules, anchor, subject.label);
      return rule ? { kind: "rule", ...rule } : null;
    }
    return (parts ??= readTopics(doc, sheetId)).find((part) => part.kind !== "rule" && part.id === subject.id) ?? null;
  };
}
