// Decides when a room's document becomes a version. A version is read from the document at once and written later,
// in turn. Who changed a sheet is written at their first change, before that is called saved, so that after a kill
// the version taken on opening still has its authors.
import { LimitError } from "@stackroom/automata";
import { readSheets, sheetsTouchedBy, snapshotBeforeClearing, snapshotWithDropped } from "@stackroom/document";
import { takeSnapshot, type ClearingDepth, type Snapshot } from "@stackroom/document";
import type * as Y from "yjs";
import type { Credit } from "../db/schema/history.ts";
import { printable } from "../sync/author.ts";
import type { DecodedUpdate, WatchedRoom, Watcher } from "../sync/watcher.ts";
import { LIMITS } from "../limits.ts";
import { deletesMuch } from "./deletion.ts";
import { DroppedEdits } from "./dropped-edits.ts";
import { HISTORY } from "./limits.ts";
import { addPending, creditKey, findOpening, storeOpening, storeVersion } from "./store.ts";

const isSheetId = (id: string): boolean => /^[\w-]{1,64}$/.test(id);

export class Recorder implements Watcher {
  /** Set while a credit is being written. The version taken on opening is ahead of it in turn. */
  owed: Promise<unknown> | undefined;
  readonly #room: WatchedRoom;
  /** Remembers a sheet's title after it is deleted. */
  readonly #titles = new Map<string, string>();
  readonly #credits = new Map<string, Credit>();
  readonly #dropped: DroppedEdits;
  #writes: Promise<unknown> = Promise.resolve();
  #waitingWrites = 0;
  #pause: NodeJS.Timeout | undefined;
  /** Runs from the first change that no version has. */
  #deadline: NodeJS.Timeout | undefined;
  #isClosed = false;
  /** What the workspace began with, or what a killed server left. Most rooms are only looked at, so it waits to be needed. */
  #opening: Snapshot | undefined;

  constructor(room: WatchedRoom) {
    const { doc } = room;
    this.#room = room;
    this.#noteTitles();
    this.#dropped = new DroppedEdits(doc, (dropped) => {
      const name = `With edits to the deleted ${dropped[0]!.label}`;
      this.#inBackground(this.#keep(() => snapshotWithDropped(doc, dropped), name));
    });
    this.#opening = takeSnapshot(doc);
  }

  /** Resolves when all that has been recorded so far is written. */
  get settled(): Promise<unknown> {
    this.#storeOpening();
    this.#dropped.look();
    return this.#writes;
  }

  beforeClearing(depth: ClearingDepth): Promise<void> {
    this.#dropped.look();
    return this.#keep(() => snapshotBeforeClearing(this.#room.doc, depth), "With what was deleted, before making room");
  }

  changedElsewhere(transaction: Y.Transaction): void {
    // That process has stored its own, and this one would now be out of order.
    if (sheetsTouchedBy(transaction).size > 0) this.#opening = undefined;
    this.#dropped.note(transaction, false);
  }

  beforeUpdate(update: DecodedUpdate): void {
    if (!this.#deadline || this.#waitingWrites >= HISTORY.waitingWrites) return;
    if (deletesMuch(this.#room.doc, update)) this.#inBackground(this.save());
  }

  changed(transaction: Y.Transaction, authorOf: () => string | null): void {
    if (!this.#isClosed) this.#dropped.note(transaction, true);
    const sheetIds = sheetsTouchedBy(transaction);
    if (sheetIds.size === 0) return;
    this.#storeOpening();
    this.#schedule();
    const { db, id } = this.#room;
    const author = authorOf();
    for (const sheetId of sheetIds) {
      if (this.#credits.size >= HISTORY.creditsInVersion) return;
      if (!isSheetId(sheetId) || this.#credits.has(creditKey({ author, sheetId }))) continue;
      if (!this.#titles.has(sheetId)) this.#noteTitles();
      const credit = { author, sheetId, title: this.#titles.get(sheetId) ?? "A deleted sheet" };
      this.#titles.set(sheetId, credit.title);
      this.#credits.set(creditKey(credit), credit);
      this.#inBackground(this.#inTurn(() => addPending(db, id, credit)));
      const owed = (this.owed = this.#writes);
      void owed.then(() => this.owed === owed && (this.owed = undefined));
    }
  }

  /** Takes a version now. */
  async save(name?: string): Promise<void> {
    const { db, id, doc } = this.#room;
    this.#storeOpening();
    this.#stopTimers();
    this.#noteTitles();
    const credits = [...this.#credits.values()].map((credit) => ({
      ...credit,
      title: this.#titles.get(credit.sheetId)!,
    }));
    this.#credits.clear();
    // Dated as it is read, so that replay puts a version from before a deletion ahead of that deletion.
    const [snapshot, createdAt] = [takeSnapshot(doc), new Date()];
    try {
      await this.#inTurn(() => storeVersion(db, id, { snapshot, credits, name, createdAt }));
    } catch (error) {
      for (const credit of credits) this.#credits.set(creditKey(credit), credit);
      this.#schedule();
      throw error;
    }
  }

  async close(intact: boolean): Promise<void> {
    if (intact) this.#dropped.look();
    else this.#dropped.stop();
    if (intact && this.#deadline) this.#inBackground(this.save());
    this.#isClosed = true;
    this.#stopTimers();
    await this.#writes;
  }

  /** Stores what the sheets do not show, under a name so that it is never thinned out, and then the present. */
  async #keep(read: () => Snapshot, name: string): Promise<void> {
    const { db, id } = this.#room;
    this.#storeOpening();
    const version = { snapshot: read(), credits: [], createdAt: new Date() };
    const store = (): Promise<void> =>
      storeVersion(db, id, { ...version, name: printable(name, HISTORY.nameCharacters) }).catch((error) => {
        if (!(error instanceof LimitError)) throw error;
        return storeVersion(db, id, version);
      });
    await Promise.all([this.#inTurn(store), this.save()]);
  }

  #storeOpening(): void {
    const [{ db, id }, snapshot] = [this.#room, this.#opening];
    this.#opening = undefined;
    if (!snapshot) return;
    // Asked now, before the edit that calls for it is committed.
    const found = findOpening(db, id);
    found.catch(() => {});
    this.#inBackground(this.#inTurn(async () => storeOpening(db, id, snapshot, await found)));
  }

  #noteTitles(): void {
    for (const { id, title } of readSheets(this.#room.doc))
      this.#titles.set(id, printable(title, LIMITS.titleCharacters));
  }

  #schedule(): void {
    if (this.#isClosed) return;
    const save = (): void => this.#inBackground(this.save());
    if (this.#deadline) return void this.#pause?.refresh();
    this.#pause = setTimeout(save, HISTORY.pauseMs);
    this.#deadline = setTimeout(save, HISTORY.activityMs);
  }

  #stopTimers(): void {
    clearTimeout(this.#pause);
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
  }

  #inTurn(write: () => Promise<void>): Promise<void> {
    this.#waitingWrites++;
    const written = this.#writes.then(write);
    this.#writes = Promise.allSettled([written]).then(() => this.#waitingWrites--);
    return written;
  }

  #inBackground(work: Promise<void>): void {
    const { log, id } = this.#room;
    work.catch((error) => log.error({ error, workspace: id }, "History could not be stored"));
  }
}
