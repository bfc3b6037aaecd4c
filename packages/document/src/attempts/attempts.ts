// What a group writes under "Let me try". Each text is at the document's root, where everyone who names it gets the
// same one. In a map, two people who opened it at once would each make their own, and one would be lost.
import { toBase64 } from "lib0/buffer";
import { digest } from "lib0/hash/sha256";
import { encodeUtf8 } from "lib0/string";
import * as Y from "yjs";
import { change, type Fields } from "../shape.ts";

export type AttemptKey = [sheetId: string, to: string, recipe: string, exercise: string];

const nameOf = (key: AttemptKey): string => ["attempt", ...key].join("/");
const basesOf = (doc: Y.Doc): Fields => doc.getMap("attemptBases");

export const attemptText = (doc: Y.Doc, ...key: AttemptKey): Y.Text => doc.getText(nameOf(key));

/** All of a sheet's texts, by their names at the root. */
export const attemptsOf = (doc: Y.Doc, sheetId: string): [name: string, text: string][] =>
  [...doc.share]
    // A root that nobody has asked for yet has no kind. One that has another cannot be read as text.
    .filter(([, type]) => type instanceof Y.Text || type.constructor === Y.AbstractType)
    .flatMap(([name]) => (name.startsWith(`attempt/${sheetId}/`) ? [[name, doc.getText(name).toString()]] : []));

/** The fingerprint of the grammar that an answer was last written for, if that is known. */
export function attemptBasis(doc: Y.Doc, ...key: AttemptKey): string | null {
  const basis = basesOf(doc).get(nameOf(key));
  return typeof basis === "string" ? basis : null;
}

export const setAttemptBasis = (doc: Y.Doc, key: AttemptKey, basis: string): void =>
  change(basesOf(doc), nameOf(key), basis);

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
