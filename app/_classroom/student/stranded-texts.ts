import { useQuery } from "@tanstack/react-query";
import type { StudentLesson } from "../../../server/classroom/views.ts";
import { draftId } from "../../_client/drafts.ts";
import { alsoKeyedBy, trpc } from "../../_client/queries.ts";
import { useStore } from "../../_client/store.ts";
import { textDrafts } from "../../_pda/text/kept-texts.ts";

/**
 * A machine's text with an error is in no workspace, only in this browser. These are the student's, for one exercise, in
 * the groups where they can no longer edit it.
 */
export function useStrandedTexts({ classId, group }: StudentLesson, itemId: string, isOver: boolean): string[] {
  const inUse = group && !isOver && draftId(group.workspaceId, itemId);
  const drafts = useStore(textDrafts.all).filter(([id]) => id !== inUse && id.endsWith(draftId("", itemId)));
  // Someone else may have sat at this browser.
  const { data: desks = [] } = useQuery(
    trpc.student.desks.queryOptions(
      { classId },
      { queryKeyHashFn: alsoKeyedBy(group?.id), enabled: drafts.length > 0, gcTime: 0 },
    ),
  );
  const own = desks.map(({ workspaceId }) => draftId(workspaceId, itemId));
  return drafts.flatMap(([id, { text }]) => (own.includes(id) ? [text] : []));
}
