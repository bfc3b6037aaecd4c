// Which workspaces this browser has a copy of. This file stays free of Yjs, so that the home page can forget them.
import type { api } from "./api.ts";
import { copyNames, deleteCopy, readMarks, visitCopy } from "./copy-database.ts";
import { heldAs, heldWork } from "./held-work.ts";
import { stored } from "./stored.ts";

export type Access = Awaited<ReturnType<typeof api.workspace.open.mutate>>;

type LocalCopy = {
  id: string;
  /** What the server last allowed, for opening the copy while it cannot be asked. */
  access: Access | null;
  /** Release 0.1.0 left edits in the copy that the server may lack. Later ones are marked in the copy itself. */
  unsent: boolean;
  /** From the last opening. For it the server says why the workspace no longer opens. */
  receipt?: Access["receipt"];
  /** Someone signed out and left unsent edits, which the next person at this computer is not shown. */
  locked?: boolean;
};

const copies = stored("copies", (found): LocalCopy[] =>
  Array.isArray(found) ? found.filter((copy: Partial<LocalCopy> | null) => typeof copy?.id === "string") : [],
);

const PREFIX = "stackroom.workspace.";

export const databaseOf = (id: string): string => PREFIX + id;

/** A commenter's copy has an id of its own, so that it never mixes with unsent edits from when they could edit. */
export const commentsCopyOf = (id: string): string => `${id}.comments`;

export const localCopyOf = (id: string): LocalCopy | undefined => copies.get().find((copy) => copy.id === id);

export function noteLocalCopy(id: string, changes: Partial<LocalCopy>): void {
  const others = copies.get().filter((copy) => copy.id !== id);
  copies.set([...others, { id, access: null, unsent: false, ...localCopyOf(id), ...changes }]);
}

/** The workspaces of which a copy exists, even if localStorage could not note it. */
async function copiedIds(): Promise<string[]> {
  return (await copyNames()).filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
}

/** Null if the copy cannot be read just now. */
async function isMarked(id: string): Promise<boolean | null> {
  return (
    !!localCopyOf(id)?.unsent || visitCopy(databaseOf(id), async (stores) => (await readMarks(stores)).size > 0, false)
  );
}

/** The workspaces with edits in this browser that the server may lack. `among` spares looking into the others. */
export async function unsentCopies(among?: string[]): Promise<string[]> {
  const isWanted = (id: string): boolean => among?.includes(id) ?? true;
  const ids = (await copiedIds()).filter(isWanted);
  const marked = await Promise.all(ids.map(isMarked));
  const held = heldWork.get().filter(({ name, isAtRisk }) => isAtRisk && name.startsWith(PREFIX));
  const onlyHeld = held.map(({ name }) => name.slice(PREFIX.length)).filter(isWanted);
  return [...new Set([...ids.filter((_, i) => marked[i]), ...onlyHeld])];
}

/** Deletes a copy with its unsent edits, which an open page would otherwise write again. */
export async function dropLocalCopy(id: string): Promise<void> {
  for (const work of heldAs(databaseOf(id))) work.drop();
  noteLocalCopy(id, { unsent: false });
  await deleteCopy(databaseOf(id));
}

/** Deletes the copies. One that may have unsent edits is only locked: it merges when the server next lets an editor in. */
export async function forgetLocalCopies(): Promise<void> {
  for (const work of heldWork.get()) work.stopCopying();
  // Locked before anything is awaited, as the tab may be closed.
  copies.set(copies.get().map((copy) => ({ ...copy, access: null, locked: true })));
  const ids = await copiedIds();
  const marked = await Promise.all(ids.map(isMarked));
  const kept = ids.filter((_, i) => marked[i] !== false);
  const known = new Set(copies.get().map(({ id }) => id));
  copies.set(copies.get().filter(({ id, unsent }) => unsent || kept.includes(id)));
  for (const id of kept) if (!known.has(id)) noteLocalCopy(id, { locked: true });
  await Promise.all(ids.filter((id) => !kept.includes(id)).map((id) => deleteCopy(databaseOf(id))));
}
