import { drawMachine } from "@stackroom/document";
import { Plus, Trash2 } from "lucide-react";
import { useId, useRef, type ReactNode } from "react";
import { Button, IconButton } from "../../_ui/button.tsx";
import { useSome } from "../../_ui/use-some.tsx";
import type { Edits } from "../canvas/edits.ts";
import { freePlace } from "../canvas/places.ts";
import { CheckedField } from "./checked-field.tsx";
import { PartsTable, ROW, type TableProps } from "./section.tsx";

const ROWS = 200;
/** New states fill rows of this width on the diagram. */
const PAGE = { x: -100, y: -100, width: 1000, height: 1e6 };
const TICK = "mt-2.5 size-4 accent-accent";

export function StatesTable(props: TableProps): ReactNode {
  const { machine, edits, kept, lit, say } = props;
  const [states, more] = useSome(machine.states, ROWS);
  const adder = useRef<HTMLButtonElement>(null);
  const group = useId();

  function add({ addState, read }: Edits): void {
    const added = addState(freePlace(drawMachine(machine), PAGE));
    say(`Added state ${read().states.find(({ id }) => id === added)?.name}.`);
  }

  return (
    <section className="max-w-md space-y-1">
      <PartsTable
        caption="States"
        canEdit={edits !== null}
        columns={[
          ["Name", ""],
          ["Start", "w-14 text-center"],
          ["Accepting", "w-20 text-center"],
        ]}
      >
        {states.map(({ id, name, accepting }) => (
          <tr key={id} className={ROW} aria-current={lit.includes(id)}>
            <td>
              <CheckedField {...props} label={`Name of state ${name}`} part={{ kind: "name", id, text: name }} />
            </td>
            <td className="text-center">
              <input
                type="radio"
                name={group}
                aria-label={`${name} is the start`}
                className={TICK}
                disabled={!edits}
                checked={machine.start === id}
                onChange={() => edits!.makeStart(id)}
              />
            </td>
            <td className="text-center">
              <input
                type="checkbox"
                aria-label={`${name} is accepting`}
                className={TICK}
                disabled={!edits}
                checked={accepting}
                onChange={({ target }) => edits!.setAccepting([id], target.checked)}
              />
            </td>
            {edits && (
              <td>
                <IconButton
                  icon={Trash2}
                  label={`Delete state ${name}`}
                  onClick={() => {
                    adder.current!.focus();
                    edits.remove([id]);
                    kept.forget(id);
                    say(`Deleted state ${name} and its transitions.`);
                  }}
                />
              </td>
            )}
          </tr>
        ))}
      </PartsTable>
      {states.length === 0 && <p className="px-1 text-muted">No states yet. The first one is the start.</p>}
      {more}
      {edits && (
        <Button ref={adder} icon={Plus} className="ml-1" onClick={() => add(edits)}>
          Add state
        </Button>
      )}
    </section>
  );
}
