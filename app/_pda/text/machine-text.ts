// One person's text of a machine. The sheet holds the machine and not the text, so the two are kept in step here.
import { ChangeSet, Text } from "@codemirror/state";
import { printPda, readPda } from "@stackroom/automata";
import { pdaOf, readMachine, setMachine, updateMachine, type Machine } from "@stackroom/document";
import type * as Y from "yjs";
import { contentOf, patchOf, type TextChange } from "./patch.ts";

function print(machine: Machine): string {
  const pda = pdaOf(machine);
  return pda ? printPda(pda, machine.convention) : "";
}

const isSame = (a: Machine, b: Machine): boolean =>
  a.convention === b.convention && contentOf(pdaOf(a)) === contentOf(pdaOf(b));

const partsOf = ({ states, transitions }: Machine): string[] => [...states, ...transitions].map(({ id }) => id);
const idsOf = (machine: Machine): string => partsOf(machine).sort().join();

const patched = (text: string, changes: TextChange[]): string =>
  ChangeSet.of(changes, text.length, "\n")
    .apply(Text.of(text.split("\n")))
    .toString();

type Baseline = ReturnType<typeof setMachine>;

/** A text, with all that is needed to write its changes later. It is plain JSON. */
export type UnsavedText = { text: string; saved: string; baseline: Baseline };

export class MachineText {
  readonly #doc: Y.Doc;
  readonly #sheetId: string;
  #baseline: Baseline;
  /** The last text that said the same as the baseline. */
  #saved: string;
  text: string;

  constructor(doc: Y.Doc, sheetId: string, unsaved?: UnsavedText) {
    [this.#doc, this.#sheetId] = [doc, sheetId];
    this.#baseline = unsaved?.baseline ?? { machine: readMachine(doc, sheetId) };
    this.#saved = unsaved?.saved ?? print(this.#baseline.machine);
    this.text = unsaved?.text ?? this.#saved;
  }

  get unsaved(): UnsavedText | null {
    return this.isSaved ? null : { text: this.text, saved: this.#saved, baseline: this.#baseline };
  }

  get isSaved(): boolean {
    return this.text === this.#saved;
  }

  /** Whether the sheet has changes that the text does not show. */
  get isBehind(): boolean {
    return !isSame(this.#baseline.machine, readMachine(this.#doc, this.#sheetId));
  }

  /** Writes what the text has changed, unless it has an error. */
  save(): void {
    if (this.isSaved) return;
    const { pda, convention } = readPda(this.text);
    if (!pda) return;
    this.#doc.transact(() => {
      this.#baseline = setMachine(this.#doc, this.#sheetId, pda, this.#baseline);
      const { machine } = this.#baseline;
      if (pda.transitions.length === 0 || convention === machine.convention) return;
      updateMachine(this.#doc, this.#sheetId, { convention });
      this.#baseline.machine = { ...machine, convention };
    });
    this.#saved = this.text;
  }

  /**
   * Brings the sheet's changes into a saved text, and returns the edits that do so. Where they do not fit this
   * person's spelling, the text is printed afresh if `mayReprint`, and otherwise stays behind.
   */
  catchUp(mayReprint: boolean): TextChange[] {
    if (!this.isSaved) return [];
    const [base, now] = [this.#baseline.machine, readMachine(this.#doc, this.#sheetId)];
    if (idsOf(base) === idsOf(now) && isSame(base, now)) return [];
    const [before, after] = [print(base), print(now)];
    const changes = patchOf(this.text, before, after);
    const fits =
      base.convention === now.convention &&
      contentOf(readPda(patched(this.text, changes)).pda) === contentOf(pdaOf(now));
    if (fits) return this.#rebase(now, changes);
    return mayReprint || this.text === before ? this.reprint() : [];
  }

  /** Replaces the text by the sheet's machine, beneath the text's comments. */
  reprint(): TextChange[] {
    const now = readMachine(this.#doc, this.#sheetId);
    const comments = readPda(this.text).marks.filter(({ kind }) => kind === "comment");
    const insert = [...comments.map(({ from, to }) => this.text.slice(from, to)), print(now)].join("\n");
    return this.#rebase(now, [{ from: 0, to: this.text.length, insert }]);
  }

  #rebase(machine: Machine, changes: TextChange[]): TextChange[] {
    const { machine: base, earlier = { states: [], transitions: [] } } = this.#baseline;
    // Only what this person's text dropped may come back.
    const present = new Set([base, machine].flatMap(partsOf));
    const isDropped = ({ id }: { id: string }): boolean => !present.has(id);
    this.#baseline = {
      machine,
      earlier: { states: earlier.states.filter(isDropped), transitions: earlier.transitions.filter(isDropped) },
    };
    this.text = this.#saved = patched(this.text, changes);
    return changes;
  }
}
