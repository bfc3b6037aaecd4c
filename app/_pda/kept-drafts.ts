// Names and labels that are typed but not in the machine yet. The diagram and the table show the same ones.
import { z } from "zod";
import { draftId, draftsOf } from "../_client/drafts.ts";
import { useWorkspace } from "../_workspace/context.ts";
import { useSheetDraft } from "../_workspace/use-sheet-draft.ts";
import { NEW_TRANSITION, type Draft } from "./canvas/drafts.ts";

const text = z.string();
const list = z.array(
  z.union([
    z.object({ kind: z.enum(["name", "label"]), id: text, text }),
    z.object({ kind: z.literal("transition"), id: z.literal(NEW_TRANSITION), text, from: text, to: text }),
  ]),
);
const store = draftsOf("label", (found): Draft[] | undefined => list.safeParse(found).data);

export type KeptDrafts = {
  /** The latest first, and at most one for each part. */
  all: Draft[];
  find: (id: string) => Draft | undefined;
  keep: (draft: Draft) => void;
  forget: (id: string) => void;
};

/** Someone who may not edit just now is shown none, and loses none. */
export function useKeptDrafts(sheetId: string): KeptDrafts {
  const { id: workspaceId, canEdit } = useWorkspace();
  const [kept, write] = useSheetDraft(store, sheetId);
  const all = (canEdit && kept) || [];
  function replace(id: string, by: Draft[]): void {
    const drafts = [...by, ...(store.find(draftId(workspaceId, sheetId)) ?? []).filter((other) => other.id !== id)];
    write(drafts.length > 0 ? drafts : null);
  }
  return {
    all,
    find: (id) => all.find((draft) => draft.id === id),
    keep: (draft) => replace(draft.id, draft.kind === "transition" && draft.text === "" ? [] : [draft]),
    forget: (id) => replace(id, []),
  };
}
