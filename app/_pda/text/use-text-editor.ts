import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { useEffect, useRef, useState, type RefObject } from "react";
import { marksField } from "../../_editor/reading.ts";
import { symbolKeys } from "../../_editor/symbols.tsx";
import { editorTheme } from "../../_editor/theme.ts";
import { useWorkspace } from "../../_workspace/context.ts";
import { keepText, textOf } from "./kept-texts.ts";
import type { TextChange } from "./patch.ts";

const EXAMPLE = "start: q0\naccept: q1\nq0 -> q1: a, eps -> X";
/** A pause in typing, so that classmates see few half-typed lines. */
const SAVE_AFTER_MS = 350;

type Shown = { view: EditorView; text: string; isBehind: boolean; reprint: () => void };

/** An editor on a sheet's machine. `shown` is null until the host has been drawn. */
export function useTextEditor(sheetId: string): { host: RefObject<HTMLDivElement | null>; shown: Shown | null } {
  const { doc, undoManager, canEdit } = useWorkspace();
  const host = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<Shown | null>(null);
  useEffect(() => {
    const source = textOf(doc, sheetId);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let saving = false;

    function show(changes: TextChange[]): void {
      if (changes.length > 0) view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) });
      setShown({ view, text: source.text, isBehind: source.isBehind, reprint });
    }
    function reprint(): void {
      show(source.reprint());
      keepText(doc, sheetId);
    }
    const catchUp = (): void => void (saving || show(source.catchUp(!view.hasFocus)));
    function save(): void {
      clearTimeout(timer);
      saving = true;
      undoManager.stopCapturing();
      source.save();
      saving = false;
      keepText(doc, sheetId);
    }
    function settle(): void {
      save();
      catchUp();
    }

    const view = new EditorView({
      parent: host.current!,
      doc: source.text,
      extensions: [
        EditorState.readOnly.of(!canEdit),
        EditorView.contentAttributes.of({ "aria-label": "Machine" }),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ state, docChanged, focusChanged }) => {
          const text = docChanged ? state.doc.toString() : source.text;
          if (text === source.text && !focusChanged) return;
          source.text = text;
          setShown((before) => before && { ...before, text });
          clearTimeout(timer);
          timer = setTimeout(settle, docChanged ? SAVE_AFTER_MS : 0);
        }),
        history(),
        symbolKeys,
        keymap.of([...historyKeymap, ...defaultKeymap]),
        lineNumbers(),
        placeholder(EXAMPLE),
        marksField,
        editorTheme,
      ],
    });
    catchUp();
    doc.on("update", catchUp);
    addEventListener("pagehide", save);
    // Text with an error is nowhere but in this tab.
    const warn = (event: Event): void => {
      save();
      if (!source.isSaved && source.text.trim() !== "") event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => {
      doc.off("update", catchUp);
      removeEventListener("pagehide", save);
      removeEventListener("beforeunload", warn);
      save();
      view.destroy();
    };
  }, [doc, undoManager, canEdit, sheetId]);
  return { host, shown };
}
