// How much a document may hold. Yjs takes nothing back, so an update that might be too much is tried on a copy. That
// is dear, so a running estimate that only errs upwards lets nearly all updates through untried.
import { readSheets } from "@stackroom/document";
import * as Y from "yjs";
import { LIMITS } from "../limits.ts";
import { replay } from "./integrate.ts";
import type { CloseReason } from "./protocol.ts";
import type { DecodedUpdate } from "./watcher.ts";

const SHEETS = "sheets";

const waitingBytesOf = ({ store }: Y.Doc): number =>
  (store.pendingStructs?.update.length ?? 0) + (store.pendingDs?.length ?? 0);

export class Capacity {
  readonly #doc: Y.Doc;
  #estimate = 0;

  constructor(doc: Y.Doc) {
    this.#doc = doc;
  }

  /** Counts what the document has taken. */
  add(update: Uint8Array): void {
    this.#estimate += update.length;
  }

  /** Why an update is too much. One that leaves the document no larger never is. */
  refusalOf(update: Uint8Array, { structs }: DecodedUpdate): CloseReason | undefined {
    const doc = this.#doc;
    const fresh = structs.filter(({ id, length }) => id.clock + length > Y.getState(doc.store, id.client));
    if (fresh.length === 0) return;
    // Until an item is integrated, a root type is known to it by name.
    const newSheets = fresh.filter(
      (struct) => struct instanceof Y.Item && (struct.parent as unknown) === SHEETS,
    ).length;
    const mayBeTooMany = newSheets > 0 && readSheets(doc).length + newSheets > LIMITS.sheets;
    const mayBeTooLarge = this.#estimate + update.length > LIMITS.documentBytes + LIMITS.documentSlackBytes;
    if (!mayBeTooMany && !mayBeTooLarge) return;

    const before = Y.encodeStateAsUpdate(doc);
    const trial = replay([before, update]);
    const bytes = Y.encodeStateAsUpdate(trial).length;
    if (readSheets(trial).length > Math.max(LIMITS.sheets, readSheets(doc).length)) return "tooManySheets";
    if (bytes > Math.max(LIMITS.documentBytes, before.length)) return "tooLarge";
    // The update is about to be counted by `add`.
    this.#estimate = bytes - update.length;
  }

  /** Runs `apply`. If that leaves too much waiting for missing updates, it lets the addition go, and returns false. */
  boundWaiting(apply: () => void): boolean {
    const { store } = this.#doc;
    const { pendingStructs, pendingDs } = store;
    const before = waitingBytesOf(this.#doc);
    apply();
    if (waitingBytesOf(this.#doc) <= Math.max(LIMITS.waitingBytes, before)) return true;
    Object.assign(store, { pendingStructs, pendingDs });
    return false;
  }
}
