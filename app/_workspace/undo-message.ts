// All of a workspace's sheets and tools share one history, so a step of it may change what is out of sight.
import { readSheets, sheetsTouchedBy, titleOfSheet, type UndoOutcome } from "@stackroom/document";
import * as Y from "yjs";
import { counted } from "../_ui/counted.ts";

/** The texts of "Let me try" that are on the screen. */
export const textsInSight = new WeakSet<object>();

const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const listed = ([first, ...others]: string[]): string =>
  sentence(others.length === 0 ? first! : `${first} and ${others.length} more`);

function describeTests(doc: Y.Doc, changed: [unknown, Set<string | null>][], sheetId: string): string | undefined {
  const tests = doc.getMap("tests");
  const keys = new Set(changed.flatMap(([type, each]) => (type === tests ? [...each] : [])));
  const own = [...keys].filter((key): key is string => !!key?.startsWith(`${sheetId}/`));
  if (own.length === 0) return;
  const [count, title] = [counted(own.length, "test"), titleOfSheet(doc, sheetId)];
  return own.some((key) => tests.has(key)) ? `restored ${count} of “${title}”` : `removed ${count} from “${title}”`;
}

function describeChange(doc: Y.Doc, { isUndo, transactions }: UndoOutcome, shownId: string | null): string | undefined {
  const verb = isUndo ? "Undo" : "Redo";
  const changed = transactions.flatMap((transaction) => [...transaction.changed]);
  const touched = [...new Set(transactions.flatMap((each) => [...sheetsTouchedBy(each, { withComments: true })]))];
  const sheets = doc.getMap("sheets");
  const turned = touched.filter((id) => changed.some(([type, keys]) => type === sheets.get(id) && keys.has("deleted")));
  if (turned.length > 1) return `${verb} changed ${counted(touched.length, "sheet")}.`;
  if (turned[0]) {
    const isThere = readSheets(doc).some(({ id }) => id === turned[0]);
    return `${verb} ${isThere ? "brought back" : "removed"} the sheet “${titleOfSheet(doc, turned[0])}”.`;
  }
  for (const id of touched) {
    const tests = describeTests(doc, changed, id);
    if (tests) return `${verb} ${tests}.`;
    const isAttempt = changed.some(([type]) => type instanceof Y.Text && !type.parent && !textsInSight.has(type));
    if (id === shownId && !isAttempt) continue;
    const place = `${isAttempt ? "under Let me try " : ""}on “${titleOfSheet(doc, id)}”`;
    return `Your edit ${place} ${isUndo ? "was undone" : "is back"}.`;
  }
}

/** What to tell someone who has this sheet before them, if they cannot see all that happened. */
export function undoMessage(doc: Y.Doc, outcome: UndoOutcome, shownId: string | null): string {
  const { kept, cleared } = outcome;
  const isOne = kept.length === 1;
  return [
    describeChange(doc, outcome, shownId),
    kept.length > 0 &&
      `${listed(kept)} ${isOne ? "stays" : "stay"}, because someone has built on ${isOne ? "it" : "them"}.`,
    cleared.length > 0 && `${listed(cleared)} had to make room, and can be restored from History.`,
  ]
    .filter(Boolean)
    .join(" ");
}
