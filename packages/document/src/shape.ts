// The top of a workspace's Yjs document; docs/document.md describes all of it.
//
// Anyone with an edit link can write anything into these maps, so every reader checks what it finds, and settles
// what is odd the same way on every client, without writing.
import * as Y from "yjs";
import { uint32 } from "lib0/random";

export type Fields = Y.Map<unknown>;

export const metaOf = (doc: Y.Doc): Fields => doc.getMap("meta");
export const sheetsOf = (doc: Y.Doc): Fields => doc.getMap("sheets");
export const playersOf = (doc: Y.Doc): Fields => doc.getMap("players");

export const asFields = (value: unknown): Fields | undefined =>
  value instanceof Y.Map ? (value as Fields) : undefined;
export const newFields = (values: Record<string, unknown> = {}): Fields => new Y.Map(Object.entries(values));
export const sheetFields = (doc: Y.Doc, sheetId: string): Fields | undefined => asFields(sheetsOf(doc).get(sheetId));

/** 64 random bits. `crypto.randomUUID` is missing on the plain HTTP that a classroom's LAN has. */
export const newId = (): string => uint32().toString(36).padStart(7, "0") + uint32().toString(36).padStart(7, "0");

/** Undefined for a shared type and for what JSON cannot hold, which only a broken client puts where a value belongs. */
export function jsonOf(value: unknown): string | undefined {
  try {
    return value instanceof Y.AbstractType ? undefined : JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** Writes a field unless it holds that value already, so that saying nothing new overrules nobody's concurrent edit. */
export function change(fields: Fields | undefined, key: string, value: unknown): void {
  if (fields && jsonOf(fields.get(key)) !== JSON.stringify(value)) fields.set(key, value);
}

function orderOf(fields: Fields): number {
  const order = fields.get("order");
  return typeof order === "number" && Number.isFinite(order) ? order : 0;
}

/** A collection's records by their `order`. Two people who add one at once pick the same order; the id decides. */
export function recordsOf(collection: Fields | undefined): [id: string, fields: Fields][] {
  const records = [...(collection ?? [])].filter((entry): entry is [string, Fields] => entry[1] instanceof Y.Map);
  return records.sort(([a, first], [b, second]) => orderOf(first) - orderOf(second) || (a < b ? -1 : 1));
}

/** Adds records after all that a collection has, and returns their ids. */
export function append(collection: Fields, records: Record<string, unknown>[], nextId = newId): string[] {
  let order = recordsOf(collection).reduce((last, [, fields]) => Math.max(last, orderOf(fields)), 0);
  return records.map((values) => {
    const id = nextId();
    collection.set(id, newFields({ ...values, order: ++order }));
    return id;
  });
}
