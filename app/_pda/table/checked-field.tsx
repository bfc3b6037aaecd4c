import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { MathInput } from "../../_ui/fields.tsx";
import { useReportError } from "../input-errors.tsx";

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

type Props = ComponentProps<"input"> & {
  sheetId: string;
  value: string;
  /** Returns why the text cannot be saved, or null once it is. */
  save: (text: string) => string | null;
  warningsOf?: (text: string) => string[];
};

/** Enter or leaving it saves, and Escape takes the edit back. What cannot be saved stays, with the reason. */
export function CheckedField({ sheetId, value, save, warningsOf, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; error: string | null } | null>(null);
  const id = useId();
  const error = draft?.error ?? null;
  useReportError(sheetId, error !== null);
  function finish(): void {
    if (!draft) return;
    const problem = save(draft.text);
    setDraft(problem === null ? null : { ...draft, error: problem });
  }
  return (
    <>
      <MathInput
        {...rest}
        value={draft?.text ?? value}
        aria-invalid={error !== null}
        aria-describedby={id}
        className="w-full"
        onChange={({ target }) => setDraft({ text: target.value, error: null })}
        onBlur={finish}
        onKeyDown={({ key }) => {
          if (key === "Enter") finish();
          if (key === "Escape") setDraft(null);
        }}
      />
      <Remarks id={id} error={error} warnings={(draft && warningsOf?.(draft.text)) ?? []} />
    </>
  );
}
