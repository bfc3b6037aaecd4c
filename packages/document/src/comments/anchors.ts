// Finds the rule that a thread is about. Relative positions follow edits within and around it. Once its characters
// are gone, as after a cut and a paste, it is looked for by its text. Linear in the rules, for each thread.
import type { Span } from "@stackroom/automata";
import { fromBase64, toBase64 } from "lib0/buffer";
import * as Y from "yjs";
import type { Anchor, PlacedRule } from "./records.ts";

export function anchorAt(text: Y.Text, { from, to, label }: PlacedRule): Anchor {
  const encode = (index: number, side: number): string =>
    toBase64(Y.encodeRelativePosition(Y.createRelativePositionFromTypeIndex(text, index, side)));
  return { from: encode(from, 0), to: encode(to, -1), rule: label };
}

function indexOf(text: Y.Text, encoded: string): number | undefined {
  try {
    const relative = Y.decodeRelativePosition(fromBase64(encoded));
    // A position that names a top-level type would create it.
    if (relative.tname !== null) return undefined;
    // Only the person who undid a deletion could follow it, and everyone must find the same place.
    const position = Y.createAbsolutePositionFromRelativePosition(relative, text.doc!, false);
    return position?.type === text ? position.index : undefined;
  } catch {
    return undefined;
  }
}

/** What is left of the characters that the anchor was set on. */
export function spanOf(text: Y.Text, anchor: Anchor): Span | undefined {
  const [from, to] = [indexOf(text, anchor.from), indexOf(text, anchor.to)];
  return from !== undefined && to !== undefined && from < to ? { from, to } : undefined;
}

/** `rules` is null while the text has an error. `firstLabel` is the rule as it read when the thread began. */
export function findRule(
  text: Y.Text,
  rules: PlacedRule[] | null,
  anchor: Anchor | undefined,
  firstLabel: string,
): PlacedRule | undefined {
  const span = anchor && spanOf(text, anchor);
  if (!rules) return anchor && span && { ...span, label: anchor.rule };
  const touched = span ? rules.filter(({ from, to }) => from < span.to && span.from < to) : [];
  const named = (among: PlacedRule[], name?: string): PlacedRule | undefined =>
    among.find(({ label }) => label === name);
  return named(touched, anchor?.rule) ?? touched[0] ?? named(rules, anchor?.rule) ?? named(rules, firstLabel);
}
