import type { ReactNode } from "react";

type TickProps = { label: string; checked: boolean; onChange: (checked: boolean) => void };

export function Tick({ label, checked, onChange }: TickProps): ReactNode {
  return (
    <label className="flex min-h-9 w-fit cursor-pointer items-center gap-2 self-end">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
        className="size-4 shrink-0 accent-accent"
      />
      {label}
    </label>
  );
}
