// A sheet, state or transition is never taken out of its map, because Yjs would discard all that others write into it.
// It is marked as deleted, with a note of the work on it that its remover had seen. Work beyond that brings back what
// was only undone, and is reported if the deletion was meant.
import type * as Y from "yjs";
import { z } from "zod";
import { remembered } from "../machine/remember.ts";
import { asFields, recordsOf, sheetFields, type Fields } from "../shape.ts";
import { isUndoClient, isUndoing } from "../undo/yielding.ts";
import { mergeClocks, workIn, writeOf, type Clocks } from "./work.ts";

/** A sheet itself if `id` is null, else one of its states or transitions. */
export type Part = { sheetId: string; id: string | null; fields: Fields };

const stored = z.object({
  /** The write of `deleted` that this describes. A client that knows only that field leaves an old note behind. */
  of: z.string(),
  seen: z.array(z.tuple([z.number(), z.number()])).transform((pairs): Clocks => new Map(pairs)),
  undone: z.boolean().catch(false),
  /** Of a transition: it went because one of its states did. */
  along: z.boolean().catch(false),
  /** Of a salvaged copy of a sheet: what was taken out of the original. */
  label: z.string().optional().catch(undefined),
});
const checked = remembered((value: object) => stored.safeParse(value).data);

export const isMarked = (fields: Fields): boolean => fields.get("deleted") === true;
export const markOf = (fields: Fields): string => [...writeOf(fields, "deleted")].join();

export function removalOf(fields: Fields): z.infer<typeof stored> | undefined {
  const value = isMarked(fields) && fields.get("removal");
  const removal = typeof value === "object" && value ? checked(value) : undefined;
  return removal?.of === markOf(fields) ? removal : undefined;
}

/** The clients whose share of this work the record's remover had not seen. */
export function unseenIn(work: Clocks, fields: Fields): number[] {
  const seen = removalOf(fields)?.seen;
  return seen ? [...work].flatMap(([client, clock]) => (clock > (seen.get(client) ?? 0) ? [client] : [])) : [];
}

/** One sheet's records as they stand. It remembers what it finds, so it serves until the next edit. */
export class SheetParts {
  readonly doc: Y.Doc;
  readonly sheetId: string;
  #work: ReturnType<typeof workIn> | undefined;
  #edges: Map<unknown, Part[]> | undefined;

  constructor(doc: Y.Doc, sheetId: string) {
    [this.doc, this.sheetId] = [doc, sheetId];
  }

  /** The sheet's states or transitions in their order, the deleted ones too. */
  all(kind: "states" | "transitions"): (Part & { id: string })[] {
    const { sheetId } = this;
    return recordsOf(this.#collection(kind)).map(([id, fields]) => ({ sheetId, id, fields }));
  }

  /** The transitions and then the states that are marked as deleted. */
  marked(): Part[] {
    return this.where(isMarked);
  }

  /** The transitions and then the states that pass a test. Unlike `all`, this does not sort. */
  where(test: (fields: Fields) => boolean): Part[] {
    const found: Part[] = [];
    for (const kind of ["transitions", "states"]) {
      this.#collection(kind)?.forEach((value, id) => {
        const fields = asFields(value);
        if (fields && test(fields)) found.push({ sheetId: this.sheetId, id, fields });
      });
    }
    return found;
  }

  find(id: string | null): Part | undefined {
    const { doc, sheetId } = this;
    const inside = (kind: string): Fields | undefined => asFields(this.#collection(kind)?.get(id!));
    const fields = id === null ? sheetFields(doc, sheetId) : (inside("states") ?? inside("transitions"));
    return fields && { sheetId, id, fields };
  }

  isState({ fields }: Part): boolean {
    return fields.parent === this.#collection("states");
  }

  /** The transitions from or to a state, the deleted ones too. */
  edgesAt(part: Part): Part[] {
    if (!this.isState(part)) return [];
    if (!this.#edges) {
      const edges = (this.#edges = new Map<unknown, Part[]>());
      for (const edge of this.all("transitions")) {
        for (const end of endsOf(edge)) (edges.get(end) ?? edges.set(end, []).get(end)!).push(edge);
      }
    }
    return this.#edges.get(part.id) ?? [];
  }

  /** Whether it is not deleted, or was undone by someone who had not seen all that builds on it. */
  stands(part: Part): boolean {
    if (!isMarked(part.fields)) return true;
    return !!removalOf(part.fields)?.undone && unseenIn(this.workOn(part), part.fields).length > 0;
  }

  /** The edits to a part and the comments on it. For a state, also its standing transitions, and making it the start. */
  workOn(part: Part, { comments = true, deletedEdges = false } = {}): Clocks {
    const { doc, sheetId } = this;
    const work = (this.#work ??= workIn(doc));
    if (part.id === null) return mergeClocks([work.get(sheetId)]);
    const sheet = sheetFields(doc, sheetId)!;
    const start = sheet.get("start") === part.id ? [...writeOf(sheet, "start")] : [];
    const edges = this.edgesAt(part).filter((edge) => deletedEdges || this.stands(edge));
    return mergeClocks([
      work.get(`${sheetId}/${part.id}`),
      comments ? work.get(`${sheetId}/${part.id}/comments`) : undefined,
      new Map(start.filter(([client]) => !isUndoClient(doc, client))),
      ...edges.flatMap((edge) => [this.workOn(edge, { comments }), writeOf(edge.fields, "deleted")]),
    ]);
  }

  #collection(kind: string): Fields | undefined {
    return asFields(sheetFields(this.doc, this.sheetId)?.get(kind));
  }
}

export const endsOf = ({ fields }: Part): Set<unknown> => new Set([fields.get("from"), fields.get("to")]);

/** Says of a record that is marked as deleted how much work on it is known here. */
export function noteRemoval(parts: SheetParts, part: Part, notes: { undone?: boolean; along?: boolean } = {}): void {
  part.fields.set("removal", {
    of: markOf(part.fields),
    seen: [...parts.workOn(part, { deletedEdges: true })],
    ...(notes.undone && { undone: true }),
    ...(notes.along && { along: true }),
  });
}

/** Marks a sheet's states and transitions as deleted, and the sheet itself for a `null`. */
export function hideParts(doc: Y.Doc, sheetId: string, ids: Iterable<string | null>): void {
  const [wanted, before] = [new Set<unknown>(ids), new SheetParts(doc, sheetId)];
  const going = [...wanted].flatMap((id) => before.find(id as string | null) ?? []).filter((one) => before.stands(one));
  doc.transact(() => {
    for (const { fields } of going) fields.set("deleted", true);
    const [parts, undone] = [new SheetParts(doc, sheetId), isUndoing(doc)];
    for (const part of going.filter(({ id }) => id !== null)) {
      noteRemoval(parts, part, { undone, along: [...endsOf(part)].some((end) => wanted.has(end)) });
    }
    // Last, because the marks on its parts are edits to the sheet.
    for (const sheet of going.filter(({ id }) => id === null))
      noteRemoval(new SheetParts(doc, sheetId), sheet, { undone });
  });
}

export function showRecord(fields: Fields | undefined): void {
  if (!fields || !isMarked(fields)) return;
  fields.doc!.transact(() => {
    fields.set("deleted", false);
    for (const note of ["removal", "cleared"]) fields.delete(note);
  });
}
