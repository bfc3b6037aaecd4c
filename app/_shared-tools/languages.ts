import { inputAlphabetOf, readGrammar, terminalsOf, type Language } from "@stackroom/automata";
import { pdaOf, readMachine, readSheets, textOf } from "@stackroom/document";
import { useMemo } from "react";
import type * as Y from "yjs";
import { useDocument } from "../_workspace/context.ts";

export function alphabetOf(language: Language | null): string[] {
  if (!language) return [];
  return "grammar" in language ? terminalsOf(language.grammar) : inputAlphabetOf(language.pda);
}

const readSource = (doc: Y.Doc, sheetId: string): string | ReturnType<typeof pdaOf> =>
  textOf(doc, sheetId)?.toString() ?? pdaOf(readMachine(doc, sheetId));

/** A line that is neither blank nor a comment. */
const WRITTEN = /^[ \t]*(?!\/\/|#)\S/m;

/** The sheets that have a rule or a transition, even a faulty one: an error typed there must not switch sheets. */
export const readFilledSheetIds = (doc: Y.Doc): string[] =>
  readSheets(doc)
    .map(({ id }) => id)
    .filter((id) => {
      const text = textOf(doc, id);
      return text ? WRITTEN.test(text.toString()) : readMachine(doc, id).transitions.length > 0;
    });

/** The language of a sheet as it stands; null if the sheet is empty or has an error. */
export function useLanguage(sheetId: string): Language | null {
  const source = useDocument(readSource, sheetId);
  return useMemo(() => {
    if (typeof source !== "string") return source && { pda: source };
    const grammar = source.trim() ? readGrammar(source).grammar : null;
    return grammar && { grammar };
  }, [source]);
}
