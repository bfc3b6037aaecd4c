import { readThreads, type Thread } from "@stackroom/document";
import type * as Y from "yjs";
import { useDocument } from "../_workspace/context.ts";
import { useReplies } from "./drafts.ts";

const readWith = (doc: Y.Doc, sheetId: string, ...answered: string[]): Thread[] => readThreads(doc, sheetId, answered);

/** A sheet's threads, with any that was deleted under a reply that this person is writing. */
export function useThreads(sheetId: string): Thread[] {
  const [replies] = useReplies(sheetId);
  return useDocument(readWith, sheetId, ...Object.keys(replies));
}
