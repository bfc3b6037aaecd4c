// Takes, joined into one line of steps. Takes are never merged: each step is a state that one server really held.
import * as Y from "yjs";
import { Authors } from "./authors.ts";
import type { Edit, Take } from "./take.ts";
import { workThatDiffers, workTouchedBy } from "./work.ts";

/** Going back costs one state and at most this many updates. */
const BETWEEN_STATES = 100;

/** A state, and the updates that follow it. */
type Stretch = { state: Uint8Array; updates: Uint8Array[] };

export type ReplayStep = {
  /** Its place among the steps. */
  index: number;
  at: number;
  /** "start" is the first of all, and a "gap" stands for edits that no take has. */
  kind: "start" | "edit" | "catch-up" | "gap";
  author: string | null;
  /** The sheets and answers that it changed. */
  sheetIds: string[];
  place: { stretch: Stretch; applied: number };
};

function documentOf(state: Uint8Array): Y.Doc {
  const doc = new Y.Doc();
  // A transaction names the types as they were when it began.
  for (const name of ["sheets", "tests", "answers"]) doc.getMap(name);
  Y.applyUpdate(doc, state);
  // What was waiting is in the take again, at the time when it applied.
  doc.store.pendingStructs = doc.store.pendingDs = null;
  return doc;
}

export class Replay {
  readonly steps: ReplayStep[] = [];
  readonly authors: Authors;
  #end: Y.Doc | undefined;
  #shown: (ReplayStep["place"] & { doc: Y.Doc }) | undefined;

  private constructor(authors: Authors) {
    this.authors = authors;
  }

  /** The last step is like `present`. `breathe` is awaited often, so that a long replay need not hold up a page. */
  static async of(takes: Take[], present: Y.Doc, breathe?: () => Promise<void> | undefined): Promise<Replay> {
    const replay = new Replay(new Authors(takes, present.getMap("undoers")));
    for (const take of takes.toSorted((a, b) => a.startedAt - b.startedAt)) await replay.#add(take, breathe);
    replay.#cutTo(documentOf(Y.encodeStateAsUpdate(present)), Date.now());
    return replay;
  }

  /** What `read` finds in the document after a step. It must neither change nor keep the document. */
  read<Value>({ place: { stretch, applied } }: ReplayStep, read: (doc: Y.Doc) => Value): Value {
    if (this.#shown?.stretch !== stretch || this.#shown.applied > applied)
      this.#shown = { stretch, applied: 0, doc: documentOf(stretch.state) };
    const shown = this.#shown;
    shown.doc.transact(() => {
      while (shown.applied < applied) Y.applyUpdate(shown.doc, stretch.updates[shown.applied++]!);
    });
    return read(shown.doc);
  }

  async #add({ startedAt, state, edits }: Take, breathe?: () => Promise<void> | undefined): Promise<void> {
    // Servers that shared a room recorded the same edits. Their clocks may differ, so content decides what is new.
    const seen = this.#end && Y.snapshot(this.#end);
    const isSeen = (update: Uint8Array): boolean => !!seen && Y.snapshotContainsUpdate(seen, update);
    const first = edits.findIndex(({ update }) => !isSeen(update));
    if (first < 0) return;
    const doc = documentOf(state);
    for (const { update } of edits.slice(0, first)) Y.applyUpdate(doc, update);
    let stretch = this.#cutTo(doc, edits[first - 1]?.at ?? startedAt);
    let touched = new Set<string>();
    doc.on("afterTransaction", (transaction) => (touched = workTouchedBy(transaction)));
    for (const edit of edits.slice(first)) {
      if (stretch.updates.length === BETWEEN_STATES) {
        stretch = { state: Y.encodeStateAsUpdate(doc), updates: [] };
        await breathe?.();
      }
      Y.applyUpdate(doc, edit.update);
      stretch.updates.push(edit.update);
      if (touched.size > 0) this.#addEdit(edit, [...touched], stretch);
    }
  }

  #addEdit(edit: Edit, sheetIds: string[], stretch: Stretch): void {
    const kind = edit.isCatchUp ? "catch-up" : "edit";
    this.#push({ at: edit.at, kind, author: this.authors.ofEdit(edit), sheetIds }, stretch);
  }

  /** Goes on from another document. */
  #cutTo(doc: Y.Doc, at: number): Stretch {
    const stretch = { state: Y.encodeStateAsUpdate(doc), updates: [] };
    const sheetIds = this.#end ? workThatDiffers(this.#end, doc) : [];
    if (!this.#end || sheetIds.length > 0)
      this.#push({ at, kind: this.#end ? "gap" : "start", author: null, sheetIds }, stretch);
    this.#end = doc;
    return stretch;
  }

  #push(step: Omit<ReplayStep, "index" | "place">, stretch: Stretch): void {
    const at = Math.max(step.at, this.steps.at(-1)?.at ?? 0);
    this.steps.push({ ...step, at, index: this.steps.length, place: { stretch, applied: stretch.updates.length } });
  }
}
