// Marks the rules that have open threads in a grammar's editor, and keeps their anchors fresh.
import { Compartment, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import { anchorThreads, readThreads, type Thread } from "@stackroom/document";
import { useEffect } from "react";
import type * as Y from "yjs";
import { storesOf } from "../_client/store.ts";
import { useWorkspace } from "../_workspace/context.ts";
import { openComments } from "./open-comments.ts";

/** Where this person last put the cursor in each sheet's editor, and how often. An edit moves it too, uncounted. */
export const cursorIn = storesOf<{ at: number; moves: number } | null>(null);

const setMarks = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.outerDecorations.from(field),
});

const theme = EditorView.theme({
  ".cm-commented": { background: "var(--color-warn-soft)", borderRadius: "4px", padding: "2px 0" },
  ".cm-comment-count::after": {
    content: "attr(data-count)",
    margin: "0 2px",
    padding: "1px 5px",
    borderRadius: "8px 8px 8px 1px",
    background: "var(--color-warn)",
    color: "var(--color-surface)",
    font: "600 11px var(--font-sans)",
    verticalAlign: "0.7em",
    cursor: "pointer",
  },
});

class Count extends WidgetType {
  readonly #count: number;
  readonly #sheetId: string;

  constructor(count: number, sheetId: string) {
    super();
    [this.#count, this.#sheetId] = [count, sheetId];
  }

  override eq(other: Count): boolean {
    return other.#count === this.#count;
  }

  toDOM(view: EditorView): HTMLElement {
    const badge = Object.assign(document.createElement("span"), { className: "cm-comment-count", title: "Comments" });
    badge.dataset.count = String(this.#count);
    badge.onclick = () => {
      view.dispatch({ selection: { anchor: view.posAtDOM(badge) } });
      openComments(this.#sheetId, "read");
    };
    return badge;
  }
}

function marksOf(doc: Y.Doc, sheetId: string): DecorationSet {
  const rules = new Map<number, { from: number; count: number }>();
  for (const { topic, resolved } of readThreads(doc, sheetId)) {
    if (topic?.kind === "rule" && !resolved)
      rules.set(topic.to, { from: topic.from, count: (rules.get(topic.to)?.count ?? 0) + 1 });
  }
  const ranges = [...rules].flatMap(([to, { from, count }]) => [
    ...(from < to ? [Decoration.mark({ class: "cm-commented" }).range(from, to)] : []),
    Decoration.widget({ widget: new Count(count, sheetId), side: 1 }).range(to),
  ]);
  return Decoration.set(ranges, true);
}

// Whatever changes the editor or the document here waits for a microtask: the editor may be in mid-update.
export function useEditorMarks(view: EditorView | null | undefined, sheetId: string, threads: Thread[]): void {
  const { doc, canEdit } = useWorkspace();
  useEffect(() => {
    if (!view) return;
    const anchor = (which: "moved" | "all"): void => void (canEdit && anchorThreads(doc, sheetId, which));
    const slot = new Compartment();
    const extension = slot.of([
      marks,
      theme,
      EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
        if (!docChanged && !selectionSet) return;
        const cursor = cursorIn(sheetId);
        const moves = (cursor.get()?.moves ?? 0) + Number(selectionSet);
        if (moves > 0) cursor.set({ at: state.selection.main.from, moves });
        if (view.hasFocus) queueMicrotask(() => anchor(docChanged ? "moved" : "all"));
      }),
      // A shortcut can cut or move a line without selecting it first.
      EditorView.domEventObservers({
        keydown: ({ key }) => void (/^(?:Control|Meta|Alt)$/.test(key) && anchor("all")),
      }),
    ]);
    queueMicrotask(() => view.dispatch({ effects: StateEffect.appendConfig.of(extension) }));
    return () => {
      cursorIn(sheetId).set(null);
      queueMicrotask(() => view.dispatch({ effects: slot.reconfigure([]) }));
    };
  }, [view, doc, sheetId, canEdit]);

  useEffect(() => {
    if (view) queueMicrotask(() => view.dispatch({ effects: setMarks.of(marksOf(doc, sheetId)) }));
  }, [view, doc, sheetId, canEdit, threads]);
}
