import { readGrammar, type Grammar, type Span } from "@stackroom/automata";
import { textOf } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import { useEffect, useMemo, useState } from "react";
import type * as Y from "yjs";
import type { Reading } from "../_editor/reading.ts";
import { useDocument, useWorkspace } from "../_workspace/context.ts";

const readText = (doc: Y.Doc, sheetId: string): string => textOf(doc, sheetId)?.toString() ?? "";

/** The last good grammar of each text, kept while one is on another sheet. Groups in a lesson share sheet ids. */
const lastGood = new Map<string, Grammar | null>();

type GrammarReading = {
  reading: Reading & { ruleSpans: Span[] };
  /** The last grammar that the text stood for, so that results stay through a half-typed rule. */
  grammar: Grammar | null;
  /** The text has an error, and `grammar` is from before it. */
  stale: boolean;
};

export function useGrammar(sheetId: string): GrammarReading {
  const key = `${useWorkspace().doc.guid}/${sheetId}`;
  const text = useDocument(readText, sheetId);
  const blank = text.trim() === "";
  const reading = useMemo(() => ({ ...readGrammar(text), text, ...(blank && { diagnostics: [] }) }), [text, blank]);
  const [kept, keep] = useState(lastGood.get(key) ?? null);
  const grammar = blank ? null : replaceEqualDeep(kept, reading.grammar ?? kept);
  if (grammar !== kept) keep(grammar);
  useEffect(() => void lastGood.set(key, grammar), [key, grammar]);
  return { reading, grammar, stale: grammar !== null && reading.grammar === null };
}
