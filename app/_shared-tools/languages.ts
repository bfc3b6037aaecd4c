import { inputAlphabetOf, readGrammar, terminalsOf, type Language } from "@stackroom/automata";
import { pdaOf, readMachine, textOf } from "@stackroom/document";
import { useMemo } from "react";
import type * as Y from "yjs";
import { useDocument } from "../_workspace/context.ts";

export function alphabetOf(language: Language | null): string[] {
  if (!language) return [];
  return "grammar" in language ? terminalsOf(language.grammar) : inputAlphabetOf(language.pda);
}

const readSource = (doc: Y.Doc, sheetId: string): string | ReturnType<typeof pdaOf> =>
  textOf(doc, sheetId)?.toString() ?? pdaOf(readMachine(doc, sheetId));

/** The language of a sheet as it stands; null if the sheet is empty or has an error. */
export function useLanguage(sheetId: string): Language | null {
  const source = useDocument(readSource, sheetId);
  return useMemo(() => {
    if (typeof source !== "string") return source && { pda: source };
    const grammar = source.trim() ? readGrammar(source).grammar : null;
    return grammar && { grammar };
  }, [source]);
}
