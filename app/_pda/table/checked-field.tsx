import { useId, type ReactNode } from "react";
import { MathInput } from "../../_ui/fields.tsx";
import { labelWarnings, problemOf, type Draft } from "../canvas/drafts.ts";
import type { TableProps } from "./section.tsx";

type RemarksProps = { id: string; error: string | null; warnings: string[] };

export function Remarks({ id, error, warnings }: RemarksProps): ReactNode {
  return (
    <div id={id} aria-live="polite" className="text-xs wrap-anywhere *:pt-1">
      {error !== null && <p className="font-medium text-bad">{error}</p>}
      {warnings.map((warning, i) => (
        <p key={i} className="text-warn">
          {warning}
        </p>
      ))}
    </div>
  );
}

type Props = Pick<TableProps, "machine" | "edits" | "kept"> & {
  label: string;
  /** The name or the label as the machine has it. */
  part: Draft;
};

const UNSAVED = "This is not in the machine yet. Enter saves it, and Escape takes it back.";

/** Enter or leaving it saves, and Escape takes the edit back. What cannot be saved stays, with the reason. */
export function CheckedField({ machine, edits, kept, label, part }: Props): ReactNode {
  const draft = kept.find(part.id);
  const id = useId();
  const error = draft && kept.inHand !== part.id ? (problemOf(machine, draft) ?? UNSAVED) : null;
  function finish(): void {
    if (draft && edits?.save(draft) === null) kept.forget(part.id);
    kept.leave();
  }
  return (
    <>
      <MathInput
        aria-label={label}
        value={(draft ?? part).text}
        readOnly={!edits}
        aria-invalid={error !== null}
        aria-describedby={id}
        className="w-full"
        onChange={({ target }) => kept.keep({ ...part, text: target.value })}
        onBlur={finish}
        onKeyDown={({ key }) => {
          if (key === "Enter") finish();
          if (key === "Escape") kept.forget(part.id);
        }}
      />
      <Remarks id={id} error={error} warnings={draft?.kind === "label" ? labelWarnings(machine, draft.text) : []} />
    </>
  );
}
