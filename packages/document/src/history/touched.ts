import * as Y from "yjs";
import { commentsOf } from "../comments/records.ts";
import { sheetsOf } from "../shape.ts";
import { sheetOfTest, testEntries } from "./snapshot.ts";

/**
 * The ids of the sheets whose snapshot a transaction may have changed. Players are in none, and comments and the texts
 * of "Let me try" count only `withComments`.
 */
export function sheetsTouchedBy({ doc, changed }: Y.Transaction, { withComments = false } = {}): Set<string> {
  const [sheets, tests, comments]: unknown[] = [sheetsOf(doc), testEntries(doc), withComments && commentsOf(doc)];
  const ids = new Set<string>();
  for (const [type, keys] of changed) {
    if (type === sheets || type === tests || type === comments) {
      for (const key of keys) if (key !== null) ids.add(type === sheets ? key : sheetOfTest(key));
    } else if (withComments && !type._item) {
      const [root, sheetId] = [...doc.share].find(([, each]) => each === type)?.[0].split("/") ?? [];
      if (root === "attempt" && sheetId) ids.add(sheetId);
    }
    let item = type._item;
    while (item && item.parent !== sheets) item = item.parent instanceof Y.AbstractType ? item.parent._item : null;
    if (item?.parentSub) ids.add(item.parentSub);
  }
  return ids;
}
