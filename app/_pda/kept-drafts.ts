// Names and labels that are typed but not in the machine yet. The diagram and the table show the same ones.
import { z } from "zod";
import { draftId, draftsOf } from "../_client/drafts.ts";
import { storesOf, useStore } from "../_client/store.ts";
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
export const labelDrafts = draftsOf("label", (found): Draft[] | undefined => list.safeParse(found).data);

/** The part whose draft this person is still typing, by sheet. Until they leave it, it is not held against them. */
export const draftInHand = storesOf<string | null>(null);

export type KeptDrafts = {
  /** The latest first, and at most one for each part. */
  all: Draft[];
  find: (id: string) => Draft | undefined;
  /** Takes the draft in hand as well. */
  keep: (draft: Draft) => void;
  inHand: string | null;
  leave: () => void;
  forget: (id: string) => void;
};

/** Someone who may not edit just now is shown none, and loses none. */
export function useKeptDrafts(sheetId: string): KeptDrafts {
  const { id: workspaceId, canEdit } = useWorkspace();
  const [kept, write] = useSheetDraft(labelDrafts, sheetId);
  const key = draftId(workspaceId, sheetId);
  const inHand = useStore(draftInHand(key));
  const all = (canEdit && kept) || [];
  function replace(id: string, by: Draft[]): void {
    const drafts = [...by, ...(labelDrafts.find(key) ?? []).filter((other) => other.id !== id)];
    write(drafts.length > 0 ? drafts : null);
  }
  return {
    all,
    find: (id) => all.find((draft) => draft.id === id),
    keep(draft) {
      draftInHand(key).set(draft.id);
      replace(draft.id, draft.kind === "transition" && draft.text === "" ? [] : [draft]);
    },
    inHand,
    leave: () => draftInHand(key).set(null),
    forget: (id) => replace(id, []),
  };
}
