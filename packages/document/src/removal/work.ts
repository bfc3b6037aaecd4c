// Who has written how far into each sheet, state and transition. Yjs numbers each client's writes and keeps a trace of
// even the deleted ones, so this is the same on every client, and needs no help from whoever writes.
import * as Y from "yjs";

/** For each Yjs client, the clock after its latest write. */
export type Clocks = Map<number, number>;

/** The fields that say whether a record is there. Writing them is no work on that record. */
export const MARKS: readonly unknown[] = ["deleted", "removal", "cleared"];

type Index = { scanned: Clocks; work: Map<string, Clocks> };
const indexes = new WeakMap<Y.Doc, Index>();

/** The name of an item's top-level type, and then the keys that lead to the item. */
function pathOf(item: Y.Item, names: Map<unknown, string>): (string | null | undefined)[] {
  const parent = item.parent as Y.AbstractType<unknown>;
  return [...(parent._item ? pathOf(parent._item, names) : [names.get(parent)]), item.parentSub];
}

/** Nothing of ours lies deeper, and a broken client could nest without end. */
function isShallow(item: Y.Item): boolean {
  let above: Y.Item | null = item;
  for (let depth = 0; above && depth < 4; depth++) above = (above.parent as Y.AbstractType<unknown>)._item;
  return !above;
}

/** The keys of the index under which an item counts. */
function keysOf(item: Y.Item, names: Map<unknown, string>): string[] {
  const [root = "", key, field, partId, partField] = isShallow(item) ? pathOf(item, names) : [];
  if (root?.startsWith("attempt/")) return [root.split("/")[1]!];
  if (!key) return [];
  if (root === "sheets") {
    if (MARKS.includes(field)) return [];
    return partId && !MARKS.includes(partField) ? [key, `${key}/${partId}`] : [key];
  }
  const [sheetId = "", , detail] = key.split("/");
  if (root === "tests") return [sheetId];
  // Editors move anchors by themselves.
  if (root !== "comments" || detail === "anchor") return [];
  const subject: unknown = detail === "subject" && (item.content.getContent()[0] as { id?: unknown } | null)?.id;
  return typeof subject === "string" ? [sheetId, `${sheetId}/${subject}/comments`] : [sheetId];
}

/** The work under `SHEET`, `SHEET/PART` and `SHEET/PART/comments`. Each call reads only the writes since the last. */
export function workIn(doc: Y.Doc): ReadonlyMap<string, Clocks> {
  const { scanned, work } = indexes.get(doc) ?? indexes.set(doc, { scanned: new Map(), work: new Map() }).get(doc)!;
  let names: Map<unknown, string> | undefined;
  for (const [client, structs] of doc.store.clients) {
    const [from, to] = [scanned.get(client) ?? 0, Y.getState(doc.store, client)];
    if (from === to) continue;
    names ??= new Map([...doc.share].map(([name, type]) => [type, name]));
    for (const struct of structs.slice(Y.findIndexSS(structs, from))) {
      for (const key of struct instanceof Y.Item ? keysOf(struct, names) : []) {
        (work.get(key) ?? work.set(key, new Map()).get(key)!).set(client, struct.id.clock + struct.length);
      }
    }
    scanned.set(client, to);
  }
  return work;
}

/** The write that gave a field its value. */
export function writeOf(fields: Y.Map<unknown>, key: string): Clocks {
  const item = fields._map.get(key);
  return new Map(item ? [[item.id.client, item.id.clock + item.length]] : []);
}

export function mergeClocks(all: (Clocks | undefined)[]): Clocks {
  const merged: Clocks = new Map();
  for (const clocks of all) {
    for (const [client, clock] of clocks ?? []) merged.set(client, Math.max(clock, merged.get(client) ?? 0));
  }
  return merged;
}
