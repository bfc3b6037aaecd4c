import type * as Y from "yjs";
import { sheetFields } from "../shape.ts";
import { definitionOf, kindOf } from "../sheet-kinds/index.ts";
import { textOf } from "../sheets.ts";
import type { PlacedRule, Topic } from "./records.ts";

/** A sheet's text with its rules, which are null while it has an error. Undefined if the sheet's kind has no rules. */
export function readRules(doc: Y.Doc, sheetId: string): { text: Y.Text; rules: PlacedRule[] | null } | undefined {
  const [kind, text] = [kindOf(sheetFields(doc, sheetId)), textOf(doc, sheetId)];
  const rulesIn = kind && definitionOf(kind).rules;
  return rulesIn && text && { text, rules: rulesIn(text) };
}

/** What a thread can be about, such as a grammar's rules or a machine's states. A text with an error has nothing. */
export function readTopics(doc: Y.Doc, sheetId: string): Topic[] {
  const kind = kindOf(sheetFields(doc, sheetId));
  if (!kind) return [];
  const rules = readRules(doc, sheetId)?.rules ?? [];
  return [
    ...rules.map((rule): Topic => ({ kind: "rule", ...rule })),
    ...(definitionOf(kind).parts?.(doc, sheetId) ?? []),
  ];
}
