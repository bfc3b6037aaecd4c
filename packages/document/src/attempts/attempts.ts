// What a group writes under "Let me try". Each text is at the document's root, where everyone who names it gets the
// same one. In a map, two people who opened it at once would each make their own, and one would be lost.
import { toBase64 } from "lib0/buffer";
import { digest } from "lib0/hash/sha256";
import { encodeUtf8 } from "lib0/string";
import type * as Y from "yjs";

export type AttemptKey = [sheetId: string, to: string, recipe: string, exercise: string];

export const attemptText = (doc: Y.Doc, ...key: AttemptKey): Y.Text => doc.getText(["attempt", ...key].join("/"));

/** Replaces the text. It ends its last line, so that two starts at once only repeat rules, which changes no grammar. */
export function startAttempt(doc: Y.Doc, key: AttemptKey, rules: string): void {
  const text = attemptText(doc, ...key);
  doc.transact(() => {
    text.delete(0, text.length);
    text.insert(0, `${rules.trimEnd()}\n`);
  });
}

/** Short enough for a player to remember which text the group asked to have checked. */
export const fingerprintOf = (text: string): string => toBase64(digest(encodeUtf8(text))).slice(0, 12);
