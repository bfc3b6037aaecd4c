// The symbols that no keyboard has.
import { keymap, type EditorView } from "@codemirror/view";
import type { ReactNode } from "react";
import { Button } from "../_ui/button.tsx";

const SYMBOLS = [
  { text: " → ", name: "an arrow", key: "Alt-.", hint: "Alt+., or type ->" },
  { text: " | ", name: "a bar between alternatives", key: undefined, hint: "|" },
  { text: "ε", name: "epsilon, the empty string", key: "Alt-e", hint: "Alt+E, or type eps" },
];

function insert(view: EditorView, text: string): boolean {
  if (view.state.readOnly) return false;
  const { from } = view.state.selection.main;
  const afterSpace = /^\s?$/.test(view.state.sliceDoc(Math.max(0, from - 1), from));
  view.dispatch(view.state.replaceSelection(afterSpace ? text.trimStart() : text), { scrollIntoView: true });
  view.focus();
  return true;
}

export const symbolKeys = keymap.of(SYMBOLS.map(({ key, text }) => ({ key, run: (view) => insert(view, text) })));

export function SymbolButtons({ view }: { view: EditorView | null }): ReactNode {
  return (
    <div className="flex gap-1">
      {SYMBOLS.map(({ text, name, hint }) => (
        <Button
          key={text}
          aria-label={`Insert ${name}`}
          title={`Insert ${name} (${hint})`}
          // Keeps the focus in the editor, and so a phone's keyboard open.
          onPointerDown={(event) => event.preventDefault()}
          onClick={() => view && insert(view, text)}
          className="w-9 font-math text-lg"
        >
          {text.trim()}
        </Button>
      ))}
    </div>
  );
}
