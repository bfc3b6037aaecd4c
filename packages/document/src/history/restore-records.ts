// Makes fields and collections of records as they were, by writing only what differs.
import { showRecord } from "../removal/marks.ts";
import { asFields, change, newFields, recordsOf, type Fields } from "../shape.ts";

export function restoreFields(fields: Fields, values: object): void {
  for (const [key, value] of Object.entries(values)) change(fields, key, value);
}

/** Numbers the records afresh, unless they are in this order already. */
export function putInOrder(collection: Fields, ids: string[]): void {
  const wanted = new Set(ids);
  const present = recordsOf(collection).filter(([id]) => wanted.has(id));
  if (present.every(([id], i) => id === ids[i])) return;
  ids.forEach((id, i) => change(asFields(collection.get(id)), "order", i + 1));
}

/** Returns the ids of the collection's other records. */
export function restoreRecords(collection: Fields, records: { id: string }[]): string[] {
  const ids = new Set(records.map((record) => record.id));
  records.forEach(({ id, ...values }, i) => {
    showRecord(asFields(collection.get(id)));
    restoreFields(asFields(collection.get(id)) ?? collection.set(id, newFields({ order: i + 1 })), values);
  });
  putInOrder(collection, [...ids]);
  return [...collection.keys()].filter((id) => !ids.has(id));
}
