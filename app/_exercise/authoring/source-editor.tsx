import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { readGrammar, readPda, type Convention, type Pda } from "@stackroom/automata";
import { useDeferredValue, useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from "react";
import { Problems } from "../../_editor/problems.tsx";
import { marksField } from "../../_editor/reading.ts";
import { SymbolButtons, symbolKeys } from "../../_editor/symbols.tsx";
import { editorTheme } from "../../_editor/theme.ts";
import { RulesView } from "../../_grammar/rules-view.tsx";
import { MachinePicture, stageOf } from "../../_pda/canvas/machine-picture.tsx";

const SOURCES = {
  grammar: { label: "Grammar", example: "S -> aSb | eps", read: readGrammar },
  pda: { label: "Machine", example: "start: q0\naccept: q1\nq0 -> q1: a, eps -> X", read: readPda },
};

function MachineDrawing({ pda, convention }: { pda: Pda; convention: Convention }): ReactNode {
  const stage = useMemo(() => stageOf(pda, [], convention), [pda, convention]);
  return <MachinePicture pda={pda} stage={stage} label="State diagram" />;
}

type Props = { source: keyof typeof SOURCES; text: string; onChange: (text: string) => void };

/** A grammar or a machine as text, with its problems, beside how it was understood. */
export function SourceEditor({ source, text, onChange }: Props): ReactNode {
  const { label, example, read } = SOURCES[source];
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);
  const report = useEffectEvent((typed: string) => typed !== text && onChange(typed));
  useEffect(() => {
    const editor = new EditorView({
      parent: host.current!,
      extensions: [
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
        history(),
        symbolKeys,
        keymap.of([...historyKeymap, ...defaultKeymap]),
        lineNumbers(),
        placeholder(example),
        marksField,
        editorTheme,
      ],
    });
    setView(editor);
    return () => editor.destroy();
  }, [label, example]);
  // The text also changes from outside: when a draft is discarded, or edited in another tab.
  useEffect(() => {
    if (!view || view.state.doc.toString() === text) return;
    const changes = { from: 0, to: view.state.doc.length, insert: text };
    view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) });
  }, [view, text]);

  const settled = useDeferredValue(text);
  const found = useMemo(() => (settled.trim() ? read(settled) : null), [read, settled]);
  const reading = useMemo(() => ({ text: settled, marks: [], diagnostics: [], ...found }), [found, settled]);
  return (
    <div className="grid gap-4 md:grid-cols-2">
      <div className="min-w-0 self-start overflow-hidden rounded-lg border bg-surface focus-within:border-accent">
        <div className="border-b p-1.5">
          <SymbolButtons view={view} />
        </div>
        <div ref={host} className="*:max-h-[50dvh] *:min-h-32" />
        <Problems view={view} reading={reading} />
      </div>
      <div className="min-w-0 space-y-2">
        {found && "grammar" in found && found.grammar && (
          <RulesView rules={found.grammar.rules} className="rounded-lg bg-sunken px-4 py-3" />
        )}
        {found && "pda" in found && found.pda && <MachineDrawing pda={found.pda} convention={found.convention} />}
      </div>
    </div>
  );
}
