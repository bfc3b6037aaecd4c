// CodeMirror's undo puts deleted characters back even when their line has since been replaced, and they then land in a
// classmate's line. So the editor's history ends there. The page's Undo, which works on the machine, goes on.
import { history } from "@codemirror/commands";
import { Compartment, StateField, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { TextChange } from "./patch.ts";

/** The places at which an undo or a redo could put text back. */
const gaps = StateField.define<Set<number>>({
  create: () => new Set(),
  update(before, transaction) {
    const { changes, docChanged } = transaction;
    if (!docChanged) return before;
    const after = new Set([...before].map((at) => changes.mapPos(at)));
    if (transaction.annotation(Transaction.addToHistory) === false) return after;
    changes.iterChangedRanges((from, to, at) => void (to > from && after.add(at)));
    return after;
  },
});

const slot = new Compartment();
const tracking = [history(), gaps];

export const typingHistory = slot.of(tracking);

/** Makes changes that this person has not typed here. A line is removed with the break before it. */
export function changeUntyped(view: EditorView, changes: TextChange[]): void {
  const isCovered = (at: number): boolean =>
    changes.some(({ from, to = from }) => to > from && (at > from || from === 0) && at <= to);
  const endsHistory = [...view.state.field(gaps)].some(isCovered);
  view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) });
  if (endsHistory) for (const content of [[], tracking]) view.dispatch({ effects: slot.reconfigure(content) });
}
