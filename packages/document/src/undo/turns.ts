// The parts that a step showed or hid. Yjs would undo an addition by destroying the part with all that is in it, and
// redo it as a copy, so these are kept out of its hands.
import * as Y from "yjs";
import { sheetOfTest, testEntries } from "../history/snapshot.ts";
import { isMarked, type Part } from "../removal/marks.ts";
import { MARKS } from "../removal/work.ts";
import { asFields, sheetFields, sheetsOf, type Fields } from "../shape.ts";
import { factReader } from "./facts.ts";

/** `facts` are those right after the step. */
export type Turn = Part & { isShown: boolean; isNew: boolean; facts: Set<string> };

function partOf(doc: Y.Doc, fields: Fields | undefined): Part | undefined {
  const [key, collection] = [fields?._item?.parentSub, fields?.parent as Fields | null];
  if (!fields || !key) return undefined;
  if (collection === sheetsOf(doc)) return { sheetId: key, id: null, fields };
  const sheet = collection?.parent;
  if (sheet?.parent !== (sheetsOf(doc) as unknown) || !sheet?._item?.parentSub) return undefined;
  return { sheetId: sheet._item.parentSub, id: key, fields };
}

export const bySheet = <Item extends Part>(parts: Item[]): [sheetId: string, parts: Item[]][] =>
  [...new Set(parts.map(({ sheetId }) => sheetId))].map((id) => [id, parts.filter(({ sheetId }) => sheetId === id)]);

/** A transaction does not list what changed inside a type that it made, so a new sheet stands for all its parts. */
export function turnsIn({ doc, changed }: Y.Transaction): Turn[] {
  const found = [...changed].flatMap(([type, keys]) => {
    const fields = asFields(type);
    const made = [...keys].flatMap((key) => (key !== null && partOf(doc, asFields(fields?.get(key)))) || []);
    const marked = (keys.has("deleted") && partOf(doc, fields)) || [];
    return [...made.map((part) => ({ ...part, isNew: true })), ...[marked].flat().map((p) => ({ ...p, isNew: false }))];
  });
  return bySheet(found).flatMap(([sheetId, parts]) => {
    const factsOf = factReader(doc, sheetId);
    return parts.map((part) => ({ ...part, isShown: !isMarked(part.fields), facts: new Set(factsOf(part)) }));
  });
}

/** Whether a write of a step belongs to its turns, and so is not for Yjs to take back. */
export function belongsTo(doc: Y.Doc, turns: Turn[]): (item: Y.Item) => boolean {
  const made = turns.filter(({ isNew }) => isNew);
  const records = new Set(made.map(({ fields }) => fields._item));
  const [sheetIds, ids] = [new Set<unknown>(), new Set<unknown>(made.map(({ id }) => id))];
  for (const { sheetId, id } of made) if (id === null) sheetIds.add(sheetId);
  return (item) => {
    const [parent, key] = [asFields(item.parent), item.parentSub];
    if (parent === testEntries(doc)) return sheetIds.has(sheetOfTest(key ?? ""));
    if (MARKS.includes(key) && partOf(doc, parent)) return true;
    // A machine's first state is still its start if it comes back, and a new sheet keeps whichever start it came with.
    if (key === "start" && !item.left && turns.some(({ sheetId }) => sheetFields(doc, sheetId) === parent))
      return records.has(parent!._item) || ids.has(parent!.get(key));
    let above: Y.Item | null = item;
    while (above && !records.has(above)) above = (above.parent as Y.AbstractType<unknown>)._item;
    return above !== null;
  };
}

/** Those of the turns whose parts hold nothing but what they did after their step. */
export function untouched(doc: Y.Doc, turns: Turn[]): Turn[] {
  return bySheet(turns).flatMap(([sheetId, own]) => {
    const judge = (factsOf: (part: Part) => string[]): Turn[] =>
      own.filter((turn) => factsOf(turn).every((fact) => turn.facts.has(fact)));
    // A state is judged without the transitions that go with it.
    const going = new Set(judge(factReader(doc, sheetId)).map(({ fields }) => fields));
    return judge(factReader(doc, sheetId, ({ fields }) => going.has(fields)));
  });
}
