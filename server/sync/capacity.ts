// How much a document may hold. Yjs takes nothing back, so an update that might be too much is tried on a copy. That
// is dear, so a running estimate that only errs upwards lets nearly all updates through untried. What is
// deleted does not count: it stays for Undo until the room is needed, and is cleared then.
import { addsNothing, CLEARING_DEPTHS, planClearing, readSheets, type ClearingDepth } from "@stackroom/document";
import * as Y from "yjs";
import { LIMITS } from "../limits.ts";
import { changesBy, replay } from "./integrate.ts";
import type { CloseReason } from "./protocol.ts";
import type { DecodedUpdate } from "./watcher.ts";

const SHEETS = "sheets";

const waitingBytesOf = ({ store }: Y.Doc): number =>
  (store.pendingStructs?.update.length ?? 0) + (store.pendingDs?.length ?? 0);

/** Clears what is deleted from a copy of this size, ever deeper, until it has at most `enough` bytes. */
function clearCopy(copy: Y.Doc, bytes: number, enough: number): { bytes: number; depth?: ClearingDepth } {
  let result: ReturnType<typeof clearCopy> = { bytes };
  for (const depth of CLEARING_DEPTHS) {
    if (result.bytes > enough && changesBy(copy, planClearing(copy, depth)).length > 0) {
      result = { bytes: Y.encodeStateAsUpdate(copy).length, depth };
    }
  }
  return result;
}

/** Why an update is too much, or else how much must be cleared once it is applied. */
type CapacityCheck = { refusal?: CloseReason; clearing?: ClearingDepth };

export class Capacity {
  isClearing = false;
  readonly #doc: Y.Doc;
  #estimate = 0;

  constructor(doc: Y.Doc) {
    this.#doc = doc;
  }

  /** Counts what the document has taken. */
  add(update: Uint8Array): void {
    this.#estimate += update.length;
  }

  /** An update that leaves the document no larger, or that only deletes, is never too much. */
  check(update: Uint8Array, { structs }: DecodedUpdate): CapacityCheck {
    const doc = this.#doc;
    const fresh = structs.filter(({ id, length }) => id.clock + length > Y.getState(doc.store, id.client));
    if (fresh.length === 0) return {};
    // Until an item is integrated, a root type is known to it by name.
    const newSheets = fresh.filter(
      (struct) => struct instanceof Y.Item && (struct.parent as unknown) === SHEETS,
    ).length;
    const mayBeTooMany = newSheets > 0 && readSheets(doc).length + newSheets > LIMITS.sheets;
    const mayBeTooLarge = this.#estimate + update.length > LIMITS.documentBytes + LIMITS.documentSlackBytes;
    if (!mayBeTooMany && !mayBeTooLarge) return {};

    const before = Y.encodeStateAsUpdate(doc);
    const most = LIMITS.documentBytes;
    if (this.isClearing && before.length > 2 * most) return { refusal: "makingRoom" };
    const trial = replay([before, update]);
    const bytes = Y.encodeStateAsUpdate(trial).length;
    if (readSheets(trial).length > Math.max(LIMITS.sheets, readSheets(doc).length)) return { refusal: "tooManySheets" };
    const cleared = clearCopy(trial, bytes, most);
    if (cleared.bytes > most) {
      const earlier = cleared.depth ? clearCopy(replay([before]), before.length, most).bytes : before.length;
      // Even a deletion leaves a trace, but traces must not pile up without end.
      const isDeletion = cleared.bytes <= 2 * most && addsNothing(trial, doc);
      if (cleared.bytes > earlier && !isDeletion) return { refusal: "tooLarge" };
    }
    // The update is about to be counted by `add`.
    this.#estimate = bytes - update.length;
    // Each clearing costs a version, which a few bytes are not worth.
    return bytes - cleared.bytes >= LIMITS.documentSlackBytes / 4 ? { clearing: cleared.depth } : {};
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
