import { readThreads } from "@stackroom/document";
import { useMemo } from "react";
import type * as Y from "yjs";
import { useDocument } from "../_workspace/context.ts";

const readCommentedParts = (doc: Y.Doc, sheetId: string): string[] =>
  readThreads(doc, sheetId).flatMap(({ topic, resolved }) => (topic && "id" in topic && !resolved ? [topic.id] : []));

/** How many open threads each state and transition has, by its id. */
export function useCommentCounts(sheetId: string): Map<string, number> {
  const ids = useDocument(readCommentedParts, sheetId);
  return useMemo(
    () => ids.reduce((counts, id) => counts.set(id, (counts.get(id) ?? 0) + 1), new Map<string, number>()),
    [ids],
  );
}
