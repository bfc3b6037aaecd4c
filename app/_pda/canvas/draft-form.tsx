import { conventionOf } from "@stackroom/automata";
import { Check, X } from "lucide-react";
import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Button, IconButton } from "../../_ui/button.tsx";
import { MathInput } from "../../_ui/fields.tsx";
import { labelWarnings, problemOf, type Draft } from "./drafts.ts";
import type { Editor } from "./use-editor.ts";

type DraftFormProps = {
  editor: Editor;
  draft: Draft;
  /** `left` says that the focus has gone elsewhere already. */
  close: (left: boolean) => void;
};

/** Edits a name or a label. Enter or leaving it saves; what cannot be saved stays, with the reason. */
export function DraftForm({ editor, draft, close }: DraftFormProps): ReactNode {
  const { machine, isOpened, isTouched } = editor;
  const [error, setError] = useState(() => (isTouched ? problemOf(machine, draft) : null));
  const input = useRef<HTMLInputElement>(null);
  const closed = useRef(false);
  const helpId = useId();
  const { labelExample, labelHelp } = conventionOf(machine.convention);
  const isName = draft.kind === "name";

  // A draft that has come back from earlier does not take the focus.
  useEffect(() => {
    if (!isOpened || document.activeElement === input.current) return;
    input.current!.focus({ preventScroll: true });
    input.current!.select();
  }, [isOpened]);

  function finish(left = false): void {
    // Closing moves the focus, which must not save a second time.
    closed.current = true;
    close(left);
  }

  function submit(left: boolean): void {
    // Untouched text is not written back, since a classmate may have changed it meanwhile.
    const isUntouched = !isTouched && (left || draft.text !== "");
    const problem = isUntouched ? null : editor.edits.save(draft);
    if (problem === null) return finish(left);
    setError(problem);
    editor.leaveDraft();
  }

  function insert(symbol: string): void {
    const field = input.current!;
    field.setRangeText(symbol, field.selectionStart!, field.selectionEnd!, "end");
    field.focus();
    changed();
  }

  function changed(): void {
    editor.type(input.current!.value);
    setError(null);
  }

  return (
    <form
      className="w-80 max-w-full p-2"
      onSubmit={(event) => {
        event.preventDefault();
        submit(false);
      }}
      onKeyDown={({ key }) => key === "Escape" && finish()}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!closed.current && document.hasFocus() && !currentTarget.contains(relatedTarget)) submit(true);
      }}
      onMouseDown={(event) => event.target !== input.current && event.preventDefault()}
    >
      <div className="flex gap-1">
        <MathInput
          ref={input}
          aria-label={isName ? "State name" : "Transition label"}
          aria-invalid={error !== null}
          aria-describedby={helpId}
          value={draft.text}
          placeholder={isName ? undefined : labelExample}
          enterKeyHint="done"
          className="flex-1"
          onChange={changed}
        />
        {!isName && (
          <Button aria-label="Insert ε" title="Insert ε" onClick={() => insert("ε")}>
            <span className="font-math text-lg italic">ε</span>
          </Button>
        )}
        <IconButton type="submit" look="primary" icon={Check} label="Save" />
        <IconButton icon={X} label="Cancel" onClick={() => finish()} />
      </div>
      <div id={helpId} className="space-y-1 px-1 pt-2 text-xs wrap-anywhere text-muted [font-variant-ligatures:none]">
        {error !== null && (
          <p role="alert" className="font-medium text-bad">
            {error}
          </p>
        )}
        <div aria-live="polite" className="space-y-1 font-medium text-warn">
          {!isName && labelWarnings(machine, draft.text).map((warning, i) => <p key={i}>{warning}</p>)}
        </div>
        {isName ? (
          <p>Digits after a letter, or anything after _, become a subscript.</p>
        ) : (
          <p>
            <span className="mr-1.5 font-math text-sm text-ink">{labelExample}</span> {labelHelp}
            {labelExample.includes("→") && " Type -> for the arrow."}
          </p>
        )}
      </div>
    </form>
  );
}
