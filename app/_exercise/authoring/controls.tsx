// The controls that kinds' settings are made of.
import type { ReactNode } from "react";
import { Input, MathInput, Select } from "../../_ui/fields.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import type { SettingsProps } from "./form.ts";

type Control<Value> = { label: string; value: Value; onChange: (value: Value) => void };

export function Choice<Value extends string>({
  label,
  ...select
}: Control<Value> & { options: readonly (readonly [Value, string])[] }): ReactNode {
  return <Labelled label={label}>{(id) => <Select id={id} {...select} />}</Labelled>;
}

/** A number as it is typed. `blank` says what leaving it out means. */
export function Count({
  label,
  value,
  onChange,
  blank,
  min = 0,
}: Control<string> & { blank: string; min?: number }): ReactNode {
  return (
    <Labelled label={label}>
      {(id) => (
        <Input
          id={id}
          type="number"
          min={min}
          placeholder={blank}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Labelled>
  );
}

export const optionalCount = (text: string): number | undefined => (text === "" ? undefined : Number(text));

export function WordOption({ settings, edit }: SettingsProps<{ word: string }>): ReactNode {
  return (
    <Labelled label="Word">
      {(id) => (
        <MathInput
          id={id}
          placeholder="Leave it empty for ε"
          value={settings.word}
          onChange={(event) => edit({ word: event.target.value })}
        />
      )}
    </Labelled>
  );
}
