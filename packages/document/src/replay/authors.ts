// Who wrote what. To send an edit is not to have made it: a page also sends what it had from classmates, if the server
// lacks that. So content is credited by its Yjs client, and to nobody where there is doubt.
import * as Y from "yjs";
import type { Edit, Take } from "./take.ts";

/** The clock from which a client went by a name. */
type Naming = { from: number; name: string };

const writersOf = ({ update }: Edit): Map<number, number> => Y.parseUpdateMeta(update).from;

export class Authors {
  readonly #namings = new Map<number, Naming[]>();
  /** A deletion has no client. It is known by its bytes, in the takes of the servers that only heard of it. */
  readonly #deleters = new Map<string, string>();

  /** `undoers` are the clients that write a page's undos. */
  constructor(takes: Take[], undoers: Y.Map<unknown>) {
    for (const edit of takes.flatMap(({ edits }) => edits)) {
      const { sender, isCatchUp, update } = edit;
      if (!sender?.name) continue;
      const writers = writersOf(edit);
      if (writers.size === 0 && !isCatchUp) this.#deleters.set(update.join(), sender.name);
      for (const [client, from] of writers) {
        const isUndo = !isCatchUp && writers.size === 1 && undoers.has(String(client));
        if (client === sender.client || isUndo) this.#note(client, { from, name: sender.name });
      }
    }
    for (const namings of this.#namings.values()) namings.sort((a, b) => a.from - b.from);
  }

  /** Who wrote a character or a record. */
  of({ client, clock }: Y.ID): string | null {
    const namings = this.#namings.get(client);
    return (namings?.findLast(({ from }) => from <= clock) ?? namings?.[0])?.name ?? null;
  }

  /** Null also if several people made it. */
  ofEdit(edit: Edit): string | null {
    const writers = writersOf(edit);
    if (writers.size > 0) {
      const [name = null, ...others] = new Set(
        [...writers].map(([client, clock]) => this.of(Y.createID(client, clock))),
      );
      return others.length === 0 ? name : null;
    }
    if (edit.sender) return edit.isCatchUp ? null : edit.sender.name;
    return this.#deleters.get(edit.update.join()) ?? null;
  }

  #note(client: number, naming: Naming): void {
    const namings = this.#namings.get(client);
    if (!namings) this.#namings.set(client, [naming]);
    else if (namings.at(-1)!.name !== naming.name) namings.push(naming);
  }
}
