import { draftId, useKeptDraft, type Drafts } from "../_client/drafts.ts";
import { useWorkspace } from "./context.ts";

/** Follows this person's draft on a sheet of the open workspace. */
export function useSheetDraft<Value>(drafts: Drafts<Value>, sheetId: string): ReturnType<typeof useKeptDraft<Value>> {
  return useKeptDraft(drafts, draftId(useWorkspace().id, sheetId));
}
