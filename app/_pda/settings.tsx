import {
  ACCEPTANCE_MODES,
  conventionOf,
  CONVENTIONS,
  printStack,
  readStack,
  stackAlphabetOf,
} from "@stackroom/automata";
import type { AcceptanceMode, Convention } from "@stackroom/automata";
import { updateMachine, type Machine } from "@stackroom/document";
import { memo, type ReactNode } from "react";
import { MathInput, Select, useDraft } from "../_ui/fields.tsx";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "../_workspace/context.ts";

export const ACCEPTANCE_TITLES: Record<AcceptanceMode, string> = {
  "final-state": "final state",
  "empty-stack": "empty stack",
  both: "both at once",
};

const LABEL = "flex items-center gap-1.5 whitespace-nowrap *:text-ink text-muted";

type Stateless = Pick<Machine, "transitions" | "initialStack" | "acceptBy" | "convention">;

const symbolsOfMoves = ({ transitions }: Stateless): string[] =>
  stackAlphabetOf({ initialStack: [], transitions: transitions.map(({ from, to, move }) => ({ from, to, ...move })) });

/** Written as the machine's labels write a stack. */
export const initialStackOf = (machine: Stateless): string =>
  printStack(machine.initialStack, machine.convention, symbolsOfMoves(machine));

/** What decides a machine's language besides its diagram. It is always in view, and a drag leaves it alone. */
export function MachineSettings({ sheetId, machine }: { sheetId: string; machine: Machine }): ReactNode {
  const { transitions, initialStack, acceptBy, convention } = machine;
  return <Settings {...{ sheetId, transitions, initialStack, acceptBy, convention }} />;
}

const Settings = memo(function Settings({ sheetId, ...machine }: Stateless & { sheetId: string }) {
  const { doc, canEdit } = useWorkspace();
  const update = (values: Parameters<typeof updateMachine>[2]): void => updateMachine(doc, sheetId, values);
  const written = initialStackOf(machine);
  const stack = useDraft(written, (text) => {
    const { stack, diagnostics } = readStack(text, machine.convention, symbolsOfMoves(machine));
    if (stack) update({ initialStack: stack });
    else toast(`“${text}” is no stack. ${diagnostics.find(({ severity }) => severity === "error")!.message}`);
  });
  const setConvention = (convention: Convention): void => {
    // Once there are moves, another book's defaults would change the language.
    const { initialStack, acceptBy } = conventionOf(convention);
    update({ convention, ...(machine.transitions.length === 0 && { initialStack: [...initialStack], acceptBy }) });
  };
  if (!canEdit) {
    return (
      <p className="text-muted">
        {conventionOf(machine.convention).title} notation · accepts by {ACCEPTANCE_TITLES[machine.acceptBy]}
        {machine.initialStack.length > 0 && ` · initial stack ${written}`}
      </p>
    );
  }
  return (
    <>
      <label className={LABEL}>
        Notation
        <Select
          value={machine.convention}
          options={CONVENTIONS.map((convention) => [convention, conventionOf(convention).title] as const)}
          onChange={setConvention}
          className="field-sizing-content max-w-44"
        />
      </label>
      <label className={LABEL}>
        Accepts by
        <Select
          value={machine.acceptBy}
          options={ACCEPTANCE_MODES.map((mode) => [mode, ACCEPTANCE_TITLES[mode]] as const)}
          onChange={(acceptBy) => update({ acceptBy })}
        />
      </label>
      <label
        className={LABEL}
        title={`What the stack holds at the start, with its top on the ${machine.convention === "maheshwari" ? "right" : "left"}`}
      >
        Initial stack
        <MathInput placeholder="empty" className="w-18" {...stack} />
      </label>
    </>
  );
});
