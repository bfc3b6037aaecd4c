// The IndexedDB database that holds this browser's copy of one document. Its layout is y-indexeddb's, in which
// release 0.1.0 wrote. This file stays free of Yjs, so that the home page can look into copies and delete them.
import { deleteDB, openDB, type IDBPDatabase, type IDBPObjectStore } from "idb";

/** `updates` holds Yjs updates in the order of writing, and `custom` the marks. */
const STORES = ["updates", "custom"] as const;

/** Safari has been known to answer a request neither way. */
export const PATIENCE_MS = 3000;

/** For each page that wrote edits which the server may lack, the number of its latest. */
export type Marks = Map<string, number>;

type ObjectStore<Name extends string> = IDBPObjectStore<unknown, typeof STORES, Name, "readwrite">;
export type Stores = { updates: ObjectStore<"updates">; marks: ObjectStore<"custom"> };

/** With `onMissing`, a copy that is not there is not made: that is called, and the opening fails. */
export async function openCopy(name: string, onMissing?: () => void): Promise<IDBPDatabase> {
  const db = await openDB(name, undefined, {
    upgrade(created, _from, _to, upgrading) {
      // The failure of the opening says the same.
      upgrading.done.catch(() => undefined);
      if (onMissing) {
        onMissing();
        return upgrading.abort();
      }
      created.createObjectStore("updates", { autoIncrement: true });
      created.createObjectStore("custom");
    },
  });
  db.addEventListener("versionchange", () => db.close());
  if (db.objectStoreNames.length > 0) return db;
  // Whatever else asks for a database that is not there leaves an empty one.
  await deleteDB(name);
  return openCopy(name, onMissing);
}

/** Resolves only when the transaction is committed. A full quota shows no earlier. */
export async function transact<Outcome>(
  db: IDBPDatabase,
  work: (stores: Stores) => Promise<Outcome>,
): Promise<Outcome> {
  const tx = db.transaction(STORES, "readwrite");
  const stores = { updates: tx.objectStore("updates"), marks: tx.objectStore("custom") };
  const [outcome] = await Promise.all([Promise.resolve(stores).then(work), tx.done]);
  return outcome;
}

export async function readMarks({ marks }: Stores): Promise<Marks> {
  const [keys, numbers] = await Promise.all([marks.getAllKeys(), marks.getAll()]);
  return new Map(keys.map((key, i) => [String(key), Number(numbers[i])]));
}

/** The mark of a page that has written more since stays. */
export async function clearMarks(stores: Stores, delivered: Marks): Promise<void> {
  for (const [page, latest] of await readMarks(stores)) {
    if (latest <= (delivered.get(page) ?? 0)) await stores.marks.delete(page);
  }
}

/** Null if the browser fails, or does not answer in time. */
export function unlessFailing<Outcome>(action: () => Promise<Outcome>): Promise<Outcome | null> {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS, null);
    Promise.resolve()
      .then(action)
      .then(resolve, () => resolve(null));
  });
}

/** Empty where the browser will not say. */
export async function copyNames(): Promise<string[]> {
  return ((await unlessFailing(() => indexedDB.databases())) ?? []).flatMap(({ name }) => name ?? []);
}

/** Opens a copy for one transaction. One that was deleted a moment ago, as by signing out, stays so and gives `ifGone`. */
export async function visitCopy<Outcome>(
  name: string,
  work: (stores: Stores) => Promise<Outcome>,
  ifGone: Outcome | null = null,
): Promise<Outcome | null> {
  let isGone = false;
  const outcome = await unlessFailing(async () => {
    const db = await openCopy(name, () => (isGone = true));
    return transact(db, work).finally(() => db.close());
  });
  return isGone ? ifGone : outcome;
}

export const deleteCopy = async (name: string): Promise<void> => void (await unlessFailing(() => deleteDB(name)));
