import { conventionOf } from "@stackroom/automata";
import { Plus } from "lucide-react";
import { useId, useState, type ReactNode, type Ref } from "react";
import { IconButton } from "../../_ui/button.tsx";
import { MathInput } from "../../_ui/fields.tsx";
import { hasStates, labelWarnings, NEW_TRANSITION, problemOf } from "../canvas/drafts.ts";
import type { Edits } from "../canvas/edits.ts";
import { Remarks } from "./checked-field.tsx";
import type { TableProps } from "./section.tsx";
import { StateSelect } from "./state-select.tsx";

type Props = Pick<TableProps, "machine" | "kept" | "say"> & { edits: Edits; ref: Ref<HTMLInputElement> };

/** The form beneath the transitions. The machine must have a state. */
export function NewTransition({ machine, edits, kept, say, ref }: Props): ReactNode {
  const [ends, setEnds] = useState({ from: "", to: "" });
  const draft = kept.find(NEW_TRANSITION);
  const form = draft?.kind === "transition" ? draft : { ...ends, text: "" };
  const [refusal, setRefusal] = useState<string | null>(null);
  const error = refusal ?? (draft && kept.inHand !== draft.id ? problemOf(machine, draft) : null);
  const id = useId();
  const { labelExample, labelHelp } = conventionOf(machine.convention);
  const orStart = (state: string): string =>
    hasStates(machine, state) ? state : (machine.start ?? machine.states[0]!.id);
  const [from, to, text] = [orStart(form.from), orStart(form.to), form.text];

  function change(values: { from?: string; to?: string; text?: string }): void {
    const next = { from, to, text, ...values };
    setEnds(next);
    kept.keep({ kind: "transition", id: NEW_TRANSITION, ...next });
    setRefusal(null);
  }

  function add(): void {
    const problem = edits.save({ kind: "transition", id: NEW_TRANSITION, from, to, text });
    if (problem !== null) {
      kept.leave();
      return setRefusal(problem);
    }
    say(`Added transition ${machine.transitions.length + 1}: ${text}.`);
    change({ text: "" });
  }

  return (
    <form
      aria-label="New transition"
      className="rounded-lg bg-sunken"
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
    >
      <div className="grid grid-cols-[22%_22%_minmax(0,1fr)_2.75rem] *:p-1">
        <div>
          <StateSelect
            machine={machine}
            label="New transition from"
            value={from}
            onChange={(from) => change({ from })}
          />
        </div>
        <div>
          <StateSelect machine={machine} label="New transition to" value={to} onChange={(to) => change({ to })} />
        </div>
        <div>
          <MathInput
            ref={ref}
            aria-label="New transition label"
            aria-invalid={error !== null}
            aria-describedby={`${id}-remarks ${id}-help`}
            placeholder={labelExample}
            value={text}
            className="w-full"
            onChange={({ target }) => change({ text: target.value })}
          />
        </div>
        <div>
          <IconButton type="submit" look="primary" icon={Plus} label="Add transition" />
        </div>
      </div>
      <div className="px-2 pb-2">
        <Remarks id={`${id}-remarks`} error={error} warnings={labelWarnings(machine, text)} />
        <p id={`${id}-help`} className="pt-1 text-xs text-muted [font-variant-ligatures:none]">
          <span className="mr-1 font-math text-sm text-ink">{labelExample}</span> {labelHelp} Type eps for ε
          {labelExample.includes("→") && " and -> for the arrow"}.
        </p>
      </div>
    </form>
  );
}
