import type { Machine } from "@stackroom/document";
import type { ReactNode } from "react";
import { Select } from "../../_ui/fields.tsx";

type Props = { machine: Machine; label: string; value: string; onChange: ((id: string) => void) | null };

export function StateSelect({ machine, label, value, onChange }: Props): ReactNode {
  return (
    <Select
      aria-label={label}
      value={value}
      options={machine.states.map(({ id, name }) => [id, name] as const)}
      disabled={!onChange}
      onChange={(id) => onChange?.(id)}
      className="w-full px-1! font-math text-lg italic"
    />
  );
}
