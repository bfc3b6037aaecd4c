import { clsx } from "clsx";
import { useState, type ComponentProps, type ReactNode } from "react";

const FIELD = "h-9 min-w-0 rounded-lg border bg-surface px-2.5 disabled:text-muted aria-invalid:border-bad";

/** Phones would otherwise capitalise and "correct" symbols. */
export const VERBATIM = { autoCapitalize: "off", autoComplete: "off", autoCorrect: "off", spellCheck: false } as const;

export function Input({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return <input className={clsx(FIELD, className)} {...rest} />;
}

/** An input for words, labels and names, in the typeface in which they are shown. */
export function MathInput({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return (
    <Input
      {...VERBATIM}
      className={clsx("font-math text-lg placeholder:font-sans placeholder:text-sm", className)}
      {...rest}
    />
  );
}

type SelectProps<Value> = Omit<ComponentProps<"select">, "value" | "onChange"> & {
  value: Value;
  options: readonly (readonly [value: Value, label: string])[];
  onChange: (value: Value) => void;
};

export function Select<Value extends string>({ options, onChange, className, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <select className={clsx(FIELD, className)} onChange={(event) => onChange(event.target.value as Value)} {...rest}>
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

type DraftProps = Pick<ComponentProps<"input">, "value" | "onChange" | "onBlur" | "onKeyDown">;

/** Props for an input that edits a shared value: Enter or leaving it commits, and Escape takes the edit back. */
export function useDraft(value: string, commit: (text: string) => void): DraftProps {
  const [draft, setDraft] = useState<string | null>(null);
  const finish = (): void => {
    if (draft !== null && draft !== value) commit(draft);
    setDraft(null);
  };
  return {
    value: draft ?? value,
    onChange: (event) => setDraft(event.target.value),
    onBlur: finish,
    onKeyDown: ({ key }) => {
      if (key === "Enter") finish();
      if (key === "Escape") setDraft(null);
    },
  };
}
