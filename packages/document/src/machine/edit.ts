// Each edit writes only the fields that it means to change, so that a rename and a drag of one state both survive.
// An edit to something that a classmate has just deleted does nothing.
import { nameKey, type Move } from "@stackroom/automata";
import type * as Y from "yjs";
import { hideParts, SheetParts } from "../removal/marks.ts";
import { append, change, sheetFields, type Fields } from "../shape.ts";
import { readMachine, statesOf, transitionsOf } from "./read.ts";
import type { Machine, MachineState, MachineTransition, Point } from "./read.ts";

type StateValues = Omit<MachineState, "id">;
type TransitionValues = Omit<MachineTransition, "id">;

/** The part of a transition that is its label, in the one form in which it is stored. */
export const moveOf = ({ read, pop, push, peek }: Move): Move => ({ read, pop, push, ...(peek && { peek }) });

function update(doc: Y.Doc, fields: Fields | undefined, values: Record<string, unknown>): void {
  doc.transact(() => {
    for (const [key, value] of Object.entries(values)) if (value !== undefined) change(fields, key, value);
  });
}

function standing(doc: Y.Doc, sheetId: string, id: string, kind: "state" | "transition"): Fields | undefined {
  const parts = new SheetParts(doc, sheetId);
  const part = parts.find(id);
  return part && parts.isState(part) === (kind === "state") && parts.stands(part) ? part.fields : undefined;
}

function unusedName({ states }: Machine): string {
  const taken = new Set(states.map((state) => nameKey(state.name)));
  let number = 0;
  while (taken.has(nameKey(`q${number}`))) number++;
  return `q${number}`;
}

/** Adds a state, named q0, q1, … unless it has a name, and returns its id. The first state is the start. */
export function addState(
  doc: Y.Doc,
  sheetId: string,
  state: Partial<StateValues> & { position: Point },
): string | undefined {
  const states = statesOf(doc, sheetId);
  if (!states) return undefined;
  return doc.transact(() => {
    const machine = readMachine(doc, sheetId);
    const { name = unusedName(machine), position, accepting = false } = state;
    const [id] = append(states, [{ name, position, accepting }]);
    if (machine.states.length === 0) updateMachine(doc, sheetId, { start: id });
    return id;
  });
}

export function updateState(doc: Y.Doc, sheetId: string, stateId: string, values: Partial<StateValues>): void {
  update(doc, standing(doc, sheetId, stateId, "state"), values);
}

/** Adds a transition between two states' ids, and returns its id. */
export function addTransition(doc: Y.Doc, sheetId: string, { from, to, move }: TransitionValues): string | undefined {
  const transitions = transitionsOf(doc, sheetId);
  return transitions && append(transitions, [{ from, to, move: moveOf(move) }])[0];
}

export function updateTransition(
  doc: Y.Doc,
  sheetId: string,
  transitionId: string,
  values: Partial<TransitionValues>,
): void {
  const fields = standing(doc, sheetId, transitionId, "transition");
  update(doc, fields, { ...values, move: values.move && moveOf(values.move) });
}

/** Removes states and transitions by their ids. A state takes its transitions along. */
export function removeParts(doc: Y.Doc, sheetId: string, ids: Iterable<string>): void {
  const parts = new SheetParts(doc, sheetId);
  const doomed = [...ids].flatMap((id) => parts.find(id) ?? []).flatMap((part) => [part, ...parts.edgesAt(part)]);
  hideParts(
    doc,
    sheetId,
    doomed.map(({ id }) => id),
  );
}

/** Changes what belongs to the machine as a whole. `start` is a state's id. */
export function updateMachine(
  doc: Y.Doc,
  sheetId: string,
  values: Partial<Omit<Machine, "states" | "transitions">>,
): void {
  update(doc, sheetFields(doc, sheetId), values);
}
