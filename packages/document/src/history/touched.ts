import * as Y from "yjs";
import { sheetsOf } from "../shape.ts";
import { sheetOfTest, testEntries } from "./snapshot.ts";

/** The ids of the sheets whose snapshot a transaction may have changed. Players and comments are in none. */
export function sheetsTouchedBy({ doc, changed }: Y.Transaction): Set<string> {
  const [sheets, tests]: unknown[] = [sheetsOf(doc), testEntries(doc)];
  const ids = new Set<string>();
  for (const [type, keys] of changed) {
    if (type === sheets || type === tests) {
      for (const key of keys) if (key !== null) ids.add(type === tests ? sheetOfTest(key) : key);
    }
    let item = type._item;
    while (item && item.parent !== sheets) item = item.parent instanceof Y.AbstractType ? item.parent._item : null;
    if (item?.parentSub) ids.add(item.parentSub);
  }
  return ids;
}
