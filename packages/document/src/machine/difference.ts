import { nameKey, type Move, type Pda } from "@stackroom/automata";
import type * as Y from "yjs";
import { append } from "../shape.ts";
import { moveOf, removeParts, updateMachine, updateState, updateTransition } from "./edit.ts";
import { layOut } from "./layout.ts";
import { readMachine, statesOf, transitionsOf, type Machine, type Point } from "./read.ts";

/** Pairs wanted items with present ones that share a key, trying each key in turn. Returns a partner for each wanted. */
function pairUp<Item, Present extends Item>(
  wanted: Item[],
  present: Present[],
  keys: ((item: Item) => string)[],
): (Present | undefined)[] {
  const partners: (Present | undefined)[] = wanted.map(() => undefined);
  const free = new Set(present);
  for (const keyOf of keys) {
    const waiting = new Map<string, Present[]>();
    for (const item of [...free].reverse()) {
      const key = keyOf(item);
      (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(item);
    }
    wanted.forEach((item, i) => {
      const partner = (partners[i] ??= waiting.get(keyOf(item))?.pop());
      if (partner) free.delete(partner);
    });
  }
  return partners;
}

/** Where new states go: a whole layout if nothing is drawn yet, else a row beneath what is there. */
function placesFor(pda: Pda, machine: Machine, names: string[]): Point[] {
  if (machine.states.length === 0) {
    const layout = layOut(pda, machine.convention);
    return names.map((name) => layout.get(name)!);
  }
  const left = machine.states.reduce((x, { position }) => Math.min(x, position.x), Infinity);
  const bottom = machine.states.reduce((y, { position }) => Math.max(y, position.y), -Infinity);
  return names.map((_, i) => ({ x: left + 200 * i, y: bottom + 180 }));
}

/** Makes the sheet's states the PDA's, and returns the id of each name. A name that took another's place is a rename. */
function setStates(doc: Y.Doc, sheetId: string, pda: Pda, machine: Machine): Map<string, string> {
  const accepting = new Set(pda.accepting);
  const wanted = pda.states.map((name) => ({ name, accepting: accepting.has(name) }));
  const partners = pairUp<{ name: string }, Machine["states"][number]>(wanted, machine.states, [
    ({ name }) => name,
    ({ name }) => nameKey(name),
    () => "",
  ]);
  const kept = new Set(partners);
  removeParts(
    doc,
    sheetId,
    machine.states.filter((state) => !kept.has(state)).map((state) => state.id),
  );

  const fresh = wanted.filter((_, i) => !partners[i]);
  const places = placesFor(
    pda,
    machine,
    fresh.map((state) => state.name),
  );
  const freshIds = append(
    statesOf(doc, sheetId)!,
    fresh.map((state, i) => ({ ...state, position: places[i] })),
  );
  const ids = new Map(fresh.map(({ name }, i) => [name, freshIds[i]!]));
  wanted.forEach((state, i) => {
    const id = partners[i]?.id;
    if (id === undefined) return;
    updateState(doc, sheetId, id, state);
    ids.set(state.name, id);
  });
  return ids;
}

function setTransitions(doc: Y.Doc, sheetId: string, wanted: { from: string; to: string; move: Move }[]): void {
  const present = readMachine(doc, sheetId).transitions;
  const partners = pairUp(wanted, present, [
    ({ from, to, move }) => JSON.stringify([from, to, moveOf(move)]),
    ({ from, to }) => JSON.stringify([from, to]),
  ]);
  const kept = new Set(partners);
  removeParts(
    doc,
    sheetId,
    present.filter((transition) => !kept.has(transition)).map(({ id }) => id),
  );
  partners.forEach((partner, i) => partner && updateTransition(doc, sheetId, partner.id, wanted[i]!));
  append(
    transitionsOf(doc, sheetId)!,
    wanted.filter((_, i) => !partners[i]),
  );
}

/** Makes a PDA sheet hold this machine by the fewest edits, so that what stays keeps its id and its place. */
export function setMachine(doc: Y.Doc, sheetId: string, pda: Pda): void {
  if (!statesOf(doc, sheetId) || !transitionsOf(doc, sheetId)) return;
  doc.transact(() => {
    const ids = setStates(doc, sheetId, pda, readMachine(doc, sheetId));
    const transitions = pda.transitions.map((t) => ({ from: ids.get(t.from)!, to: ids.get(t.to)!, move: moveOf(t) }));
    setTransitions(doc, sheetId, transitions);
    updateMachine(doc, sheetId, { start: ids.get(pda.start), initialStack: pda.initialStack, acceptBy: pda.acceptBy });
  });
}
