// Sets, and the cells of a CYK table, have one field for each member.
import { variablesOf, type Grammar } from "@stackroom/automata";
import type * as Y from "yjs";
import { fieldsIn, writeField } from "./fields.ts";

/** A variable, a pair of variables, or a variable in the cell that spans from one position to another. */
export type Tick = [variable: string] | [first: string, second: string] | [from: number, to: number, variable: string];

export function setTick(doc: Y.Doc, sheetId: string, tick: Tick, on: boolean): void {
  writeField(doc, sheetId, `tick/${JSON.stringify(tick)}`, on || undefined);
}

function ticksOf(doc: Y.Doc, sheetId: string): (...tick: Tick) => boolean {
  const ticked = new Set(fieldsIn(doc, sheetId, "tick"));
  return (...tick) => ticked.has(JSON.stringify(tick));
}

export function readVariables(doc: Y.Doc, sheetId: string, grammar: Grammar): string[] {
  const has = ticksOf(doc, sheetId);
  return variablesOf(grammar).filter((name) => has(name));
}

export function readPairs(doc: Y.Doc, sheetId: string, grammar: Grammar): [string, string][] {
  const [has, names] = [ticksOf(doc, sheetId), variablesOf(grammar)];
  return names.flatMap((a) => names.filter((b) => has(a, b)).map((b): [string, string] => [a, b]));
}

export type Cell = { from: number; to: number; variables: string[] };

/** Every cell, the empty ones too, so that a fault can point at any. Shorter spans come first. */
export function readCells(doc: Y.Doc, sheetId: string, grammar: Grammar, length: number): Cell[] {
  const [has, names] = [ticksOf(doc, sheetId), variablesOf(grammar)];
  const cells: Cell[] = [];
  for (let span = 1; span <= length; span++) {
    for (let from = 0, to = span; to <= length; from++, to++) {
      cells.push({ from, to, variables: names.filter((name) => has(from, to, name)) });
    }
  }
  return cells;
}
