import { addSheet, machineDrawer, onlyMovesStates, UndoHistory, withPlacesRead } from "@stackroom/document";
import * as Y from "yjs";
import { editsOf } from "./edits.ts";

/** Enough for the machine to count as a large one. */
const TRANSITIONS = 32;

/** Drags a state in a document of its own. */
export function* dragRehearsal(): Generator<unknown> {
  const doc = new Y.Doc();
  doc.on("update", (_update, _origin, _doc, transaction) => onlyMovesStates(transaction));
  const sheetId = addSheet(doc, { kind: "pda" });
  const edits = editsOf({ doc, undoManager: new UndoHistory(doc) }, sheetId);
  yield;
  const ids = [0, 200].map((x) => edits.addState({ x, y: 0 })!);
  const [from] = ids as [string];
  const move = { read: [], pop: [], push: [] };
  const transitions = Array.from({ length: TRANSITIONS }, (_, i) => ({ id: String(i), from, to: ids[i % 2]!, move }));
  const [machine, draw] = [{ ...edits.read(), transitions }, machineDrawer()];
  yield;
  yield draw(machine);
  for (const y of [10, 20]) {
    yield edits.move(new Map([[from, { x: 0, y }]]), y > 10);
    const moved = withPlacesRead(doc, sheetId, machine);
    while (!draw(moved).isSettled) yield;
  }
  doc.destroy();
}
