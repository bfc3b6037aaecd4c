import { readDroppedEdits, sheetsTouchedBy, type DroppedEdit } from "@stackroom/document";
import type * as Y from "yjs";
import { HISTORY } from "./limits.ts";

/** Finds the edits that newly crossed a deletion, a moment after the changes that may have brought them. */
export class DroppedEdits {
  readonly #doc: Y.Doc;
  readonly #onFound: (dropped: DroppedEdit[]) => void;
  readonly #known: Set<string>;
  /** For each changed sheet, whether this process took an edit to it. If not, another one keeps the version. */
  readonly #changed = new Map<string, boolean>();
  #timer: NodeJS.Timeout | undefined;

  constructor(doc: Y.Doc, onFound: (dropped: DroppedEdit[]) => void) {
    this.#doc = doc;
    this.#onFound = onFound;
    this.#known = new Set(readDroppedEdits(doc).map(({ key }) => key));
  }

  note(transaction: Y.Transaction, isOwn: boolean): void {
    for (const id of sheetsTouchedBy(transaction, { withComments: true })) {
      this.#changed.set(id, isOwn || !!this.#changed.get(id));
      this.#timer ??= setTimeout(() => this.look(), HISTORY.droppedMs);
    }
  }

  look(): void {
    const fresh = readDroppedEdits(this.#doc, this.#changed.keys()).filter(({ key }) => !this.#known.has(key));
    const own = fresh.filter(({ sheetId }) => this.#changed.get(sheetId));
    for (const { key } of fresh) this.#known.add(key);
    this.stop();
    if (own.length > 0) this.#onFound(own);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#changed.clear();
  }
}
