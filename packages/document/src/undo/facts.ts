// What a part holds and what rests on it, as a set of strings. By the time that a step is undone, its maker's later
// steps are undone too, so a fact that was not there after the step is work that the undo must leave standing.
import type * as Y from "yjs";
import { attemptsOf } from "../attempts/attempts.ts";
import { fieldsByThread, stored } from "../comments/records.ts";
import { MESSAGE } from "../comments/threads.ts";
import { sheetOfTest, testEntries } from "../history/snapshot.ts";
import { SheetParts, type Part } from "../removal/marks.ts";
import { jsonOf, sheetFields } from "../shape.ts";
import { readContent } from "../sheets.ts";

const PART_FIELDS = ["name", "position", "accepting", "from", "to", "move"];

/** The ids of the comments by what they are on, and all of them under `null`. */
function commentsBySubject(doc: Y.Doc, sheetId: string): Map<string | null, string[]> {
  const comments = new Map<string | null, string[]>();
  for (const fields of fieldsByThread(doc, sheetId).values()) {
    if (fields.get("deleted") === true) continue;
    const subject = stored.subject.parse(fields.get("subject"));
    for (const id of "id" in subject ? [null, subject.id] : [null]) {
      const ids = comments.get(id) ?? comments.set(id, []).get(id)!;
      for (const field of fields.keys()) if (field.startsWith(MESSAGE)) ids.push(field);
    }
  }
  return comments;
}

function sheetFacts(doc: Y.Doc, { sheetId, fields }: Part): string[] {
  const content = JSON.stringify(readContent(doc, sheetId) ?? null);
  const tests = [...testEntries(doc)].filter(([key]) => sheetOfTest(key) === sheetId);
  const attempts = attemptsOf(doc, sheetId).filter(([, text]) => text !== "");
  const entries = [["title", fields.get("title")], ["tests", tests.length], ...tests, ...attempts];
  return [content, ...entries.map((entry) => jsonOf(entry) ?? "")];
}

/** Reads facts about one sheet's parts until the next edit. `isGoing` names transitions that are to be passed over. */
export function factReader(doc: Y.Doc, sheetId: string, isGoing?: (edge: Part) => boolean): (part: Part) => string[] {
  const [parts, comments] = [new SheetParts(doc, sheetId), commentsBySubject(doc, sheetId)];
  return function factsOf(part): string[] {
    const said = comments.get(part.id) ?? [];
    if (part.id === null) return [...sheetFacts(doc, part), ...said];
    const own = part.id + PART_FIELDS.map((key) => jsonOf(part.fields.get(key))).join();
    const edges = parts.edgesAt(part).filter((edge) => parts.stands(edge) && !isGoing?.(edge));
    const start = sheetFields(doc, sheetId)?.get("start") === part.id ? ["start"] : [];
    return [own, ...said, ...start, ...edges.flatMap(factsOf)];
  };
}
