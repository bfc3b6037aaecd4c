// Which workspaces this browser has a copy of. The copies themselves are y-indexeddb's; this file stays free of Yjs,
// so that the home page can forget them.
import type { api } from "./api.ts";
import { stored } from "./stored.ts";

export type Access = Awaited<ReturnType<typeof api.workspace.open.mutate>>;

type LocalCopy = {
  id: string;
  /** What the server last allowed, for opening the copy while it cannot be asked. */
  access: Access | null;
  /** The copy has edits that the server may lack. */
  unsent: boolean;
};

const copies = stored("copies", (found): LocalCopy[] =>
  Array.isArray(found) ? found.filter((copy: Partial<LocalCopy> | null) => typeof copy?.id === "string") : [],
);

export const databaseOf = (id: string): string => `stackroom.workspace.${id}`;

export const localCopyOf = (id: string): LocalCopy | undefined => copies.get().find((copy) => copy.id === id);

export function noteLocalCopy(id: string, changes: Partial<LocalCopy>): void {
  const others = copies.get().filter((copy) => copy.id !== id);
  copies.set([...others, { id, access: null, unsent: false, ...localCopyOf(id), ...changes }]);
}

/** Deletes the copies. One with unsent edits is only locked: it merges when the server next lets an editor in. */
export async function forgetLocalCopies(): Promise<void> {
  const all = copies.get();
  copies.set(all.filter((copy) => copy.unsent).map((copy) => ({ ...copy, access: null })));
  const remove = ({ id }: LocalCopy): Promise<unknown> =>
    new Promise((resolve) => {
      const request = indexedDB.deleteDatabase(databaseOf(id));
      request.onsuccess = request.onerror = request.onblocked = resolve;
    });
  await Promise.all(all.filter((copy) => !copy.unsent).map(remove));
}
