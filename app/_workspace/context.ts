import { textOf, type UndoHistory } from "@stackroom/document";
import { createContext, use, useMemo, useSyncExternalStore } from "react";
import type { Awareness } from "y-protocols/awareness";
import type * as Y from "yjs";
import { replaceEqualDeep } from "@tanstack/react-query";

/** What every part of an open workspace shares. */
export type Workspace = {
  id: string;
  /** The link's token; empty for a member, whose cookie lets them in. */
  token: string;
  doc: Y.Doc;
  awareness: Awareness;
  /** Takes back this person's own edits, and nobody else's. */
  undoManager: UndoHistory;
  canEdit: boolean;
  /** This person cannot edit, but can comment. */
  isCommenter?: boolean;
  /** Whose comments are this person's own. */
  userId?: string;
  /** This person teaches the lesson that the workspace belongs to. */
  instructor?: true;
  openSheet: (sheetId: string) => void;
};

/** What it takes to find a sheet, and this person's drafts of it. */
export type SheetPlace = Pick<Workspace, "id" | "doc" | "canEdit">;

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error("This component belongs inside an open workspace.");
  return workspace;
}

/**
 * Follows what `read(doc, ...args)` returns. Whatever part of it did not change keeps its identity, so that memoised
 * views and queries stand still. `read` must be defined outside the component, and `args` must be plain values.
 */
export function useDocument<Args extends (string | number | null)[], Value>(
  read: (doc: Y.Doc, ...args: Args) => Value,
  ...args: Args
): Value {
  const { doc } = useWorkspace();
  const key = JSON.stringify(args);
  const store = useMemo(() => watch(doc, () => read(doc, ...(JSON.parse(key) as Args))), [doc, read, key]);
  return useSyncExternalStore(store.subscribe, store.get);
}

/** For `useDocument`: what is typed on a sheet that has a text. */
export const readText = (doc: Y.Doc, sheetId: string): string => textOf(doc, sheetId)?.toString() ?? "";

function watch<Value>(
  doc: Y.Doc,
  read: () => Value,
): { subscribe: (notify: () => void) => () => void; get: () => Value } {
  let value = read();
  return {
    get: () => value,
    subscribe(notify) {
      const refresh = (): void => {
        value = replaceEqualDeep(value, read());
        notify();
      };
      doc.on("update", refresh);
      refresh();
      return () => doc.off("update", refresh);
    },
  };
}
