import { stored } from "./stored.ts";

/** A workspace that this browser has opened. For a guest, this list is the way back to it. */
export type Recent = { id: string; token: string; title: string; canEdit: boolean; openedAt: number };

function isRecent(found: Partial<Recent> | null): boolean {
  return [found?.id, found?.token, found?.title].every((field) => typeof field === "string");
}

export const recentWorkspaces = stored("recent", (found): Recent[] =>
  Array.isArray(found) ? found.filter(isRecent) : [],
);

/** Puts a workspace first in the list. Opening its view link does not cost the edit link that is known. */
export function remember(workspace: Omit<Recent, "openedAt">): void {
  const all = recentWorkspaces.get();
  const known = all.find(({ id }) => id === workspace.id);
  const { token, canEdit } = known?.canEdit && !workspace.canEdit ? known : workspace;
  const others = all.filter((other) => other !== known);
  recentWorkspaces.set([{ ...workspace, token, canEdit, openedAt: Date.now() }, ...others]);
}

/** The token stands after the `#`, which a browser never sends, so that it reaches no log. */
export const pathOf = (id: string, token: string): string => `/w/${encodeURIComponent(id)}#${token}`;
