// A drag writes many times a second, and need not have the whole machine read again each time.
import type * as Y from "yjs";
import { isMarked } from "../removal/marks.ts";
import { asFields } from "../shape.ts";
import { positionOf, statesOf, type Machine } from "./read.ts";

/** Whether a transaction changed nothing in any machine but where states are. Moving a deleted one may bring it back. */
export function onlyMovesStates({ changed }: Y.Transaction): boolean {
  return [...changed].every(([type, keys]) => {
    const fields = asFields(type);
    const isState = fields?.parent?._item?.parentSub === "states";
    return isState && keys.size === 1 && keys.has("position") && !isMarked(fields);
  });
}

/** What `readMachine` would give now, if it gave `machine` and states have only moved since. The others keep their identity. */
export function withPlacesRead(doc: Y.Doc, sheetId: string, machine: Machine): Machine {
  const records = statesOf(doc, sheetId);
  const states = machine.states.map((state) => {
    const fields = asFields(records?.get(state.id));
    const position = fields ? positionOf(fields) : state.position;
    return position.x === state.position.x && position.y === state.position.y ? state : { ...state, position };
  });
  return states.every((state, i) => state === machine.states[i]) ? machine : { ...machine, states };
}
