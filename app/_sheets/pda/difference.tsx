// States and transitions are matched by id, so a rename is one change, and not a change to every arrow.
import { printLabel, stackAsWritten } from "@stackroom/automata";
import type { Machine } from "@stackroom/document";
import type { ReactNode } from "react";
import { Diagram } from "../../_pda/canvas/diagram.tsx";
import { Changes, isSame, setChanges, type Marked } from "../../_ui/changes.tsx";
import type { Versions } from "../kind.ts";

const MAX_PARTS_DRAWN = 400;

type Fact = { key: string; text: string };

function factsOf(machine: Machine | undefined): Fact[] {
  if (!machine) return [];
  const { states, transitions, start, initialStack, acceptBy, convention } = machine;
  const names = new Map(states.map(({ id, name }) => [id, name]));
  const settings = [
    `Accepts by ${acceptBy.replaceAll("-", " ")}`,
    `The stack starts ${initialStack.length > 0 ? `with ${stackAsWritten(initialStack, convention).join(" ")}` : "empty"}`,
    `Notation: ${convention}`,
  ];
  return [
    ...states.map(({ id, name, accepting }) => {
      const text = `State ${name}${id === start ? ", start" : ""}${accepting ? ", accepting" : ""}`;
      return { key: text, text };
    }),
    ...transitions.map(({ from, to, move }) => ({
      key: JSON.stringify([from, to, move]),
      text: `${names.get(from)} → ${names.get(to)}: ${printLabel(move, convention)}`,
    })),
    ...settings.map((text) => ({ key: text, text })),
  ];
}

function machineChanges(before: Machine | undefined, after: Machine | undefined): Marked<string>[] {
  return setChanges(factsOf(before), factsOf(after), (fact) => fact.key).map(({ mark, item }) => ({
    mark,
    item: item.text,
  }));
}

function Picture({ caption, machine }: { caption: string; machine: Machine | undefined }): ReactNode {
  if (!machine?.states.length || machine.states.length + machine.transitions.length > MAX_PARTS_DRAWN) return null;
  return (
    <figure className="min-w-56 flex-1 rounded-lg border p-2">
      <figcaption className="text-xs text-muted">{caption}</figcaption>
      <div className="h-40">
        <Diagram machine={machine} />
      </div>
    </figure>
  );
}

export function MachineDifference(versions: Versions<"pda">): ReactNode {
  const [before, after] = [versions.before?.machine, versions.after?.machine];
  if (isSame(before, after)) return null;
  const rows = machineChanges(before, after);
  return (
    <>
      <div className="flex flex-wrap gap-2">
        <Picture caption="Before" machine={before} />
        <Picture caption="After" machine={after} />
      </div>
      {rows.length > 0 ? <Changes rows={rows} /> : <p className="text-muted">Only the drawing differs.</p>}
    </>
  );
}
