// Sets, and the cells of a CYK table, have one field for each member.
import type * as Y from "yjs";
import { fieldsIn, writeField } from "./fields.ts";

/** A variable, a pair of variables, or a variable in the cell that spans from one position to another. */
export type Tick = [variable: string] | [first: string, second: string] | [from: number, to: number, variable: string];

export function setTick(doc: Y.Doc, sheetId: string, tick: Tick, on: boolean): void {
  writeField(doc, sheetId, `tick/${JSON.stringify(tick)}`, on || undefined);
}

export function ticksOf(doc: Y.Doc, sheetId: string): (...tick: Tick) => boolean {
  const ticked = new Set(fieldsIn(doc, sheetId, "tick"));
  return (...tick) => ticked.has(JSON.stringify(tick));
}
