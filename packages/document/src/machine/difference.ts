// Writes a whole machine into a sheet as a three-way merge: only what differs from the writer's baseline is written,
// so whatever classmates did since then stands. Parts are paired by hashing, in time linear in the machines.
import { nameKey, type Pda } from "@stackroom/automata";
import type * as Y from "yjs";
import { change, newFields, newId, recordsOf, sheetFields, type Fields } from "../shape.ts";
import { moveOf } from "./edit.ts";
import { layOut } from "./layout.ts";
import { readMachine, statesOf, transitionsOf } from "./read.ts";
import type { Machine, MachineState, MachineTransition, Point } from "./read.ts";

type Part = { id: string };

/**
 * The machine as a writer last saw or wrote it. `earlier` holds parts as that writer first met them, so that one
 * which half-typed text drops and brings back is the same part, in the same place.
 */
export type Baseline = { machine: Machine; earlier?: Pick<Machine, "states" | "transitions"> };

const byId = <Item extends Part>(items: Item[]): Map<string, Item> => new Map(items.map((item) => [item.id, item]));

/** Finds each wanted item a partner with the same key, trying each pool in turn. No id is given out twice. */
function pairUp<Item, Known extends Item & Part>(
  wanted: Item[],
  rounds: [pool: Known[], keyOf: (item: Item) => string][],
): (Known | undefined)[] {
  const partners: (Known | undefined)[] = wanted.map(() => undefined);
  const taken = new Set<string>();
  for (const [pool, keyOf] of rounds) {
    const waiting = new Map<string, Known[]>();
    for (const item of pool.filter(({ id }) => !taken.has(id)).reverse()) {
      const key = keyOf(item);
      (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(item);
    }
    wanted.forEach((item, i) => {
      const partner = (partners[i] ??= waiting.get(keyOf(item))?.pop());
      if (partner) taken.add(partner.id);
    });
  }
  return partners;
}

/** Where new states go: a whole layout if nothing is drawn yet, else a row beneath what is there. */
function placerFor(pda: Pda, { states, convention }: Machine): (name: string) => Point {
  if (states.length === 0) {
    const layout = layOut(pda, convention);
    return (name) => layout.get(name)!;
  }
  const left = states.reduce((x, { position }) => Math.min(x, position.x), Infinity);
  const bottom = states.reduce((y, { position }) => Math.max(y, position.y), -Infinity);
  let placed = 0;
  return () => ({ x: left + 200 * placed++, y: bottom + 180 });
}

/** The PDA's states with their ids. A name that took another's place is a rename. */
function identifyStates(pda: Pda, base: Machine, earlier: MachineState[], now: Machine): MachineState[] {
  const accepting = new Set(pda.accepting);
  const wanted = pda.states.map((name) => ({ name, accepting: accepting.has(name) }));
  const seen = byId(base.states);
  const partners = pairUp<{ name: string }, MachineState>(wanted, [
    [earlier, ({ name }) => name],
    [base.states, ({ name }) => name],
    [base.states, ({ name }) => nameKey(name)],
    [now.states.filter(({ id }) => !seen.has(id)), ({ name }) => nameKey(name)],
    [base.states, () => ""],
  ]);
  const place = placerFor(pda, now);
  return wanted.map((state, i) => ({ ...(partners[i] ?? { id: newId(), position: place(state.name) }), ...state }));
}

function identifyTransitions(
  wanted: Omit<MachineTransition, "id">[],
  base: MachineTransition[],
  earlier: MachineTransition[],
): MachineTransition[] {
  const whole = ({ from, to, move }: (typeof wanted)[number]): string => JSON.stringify([from, to, moveOf(move)]);
  const partners = pairUp(wanted, [
    [earlier, whole],
    [base, whole],
    [base, ({ from, to }) => JSON.stringify([from, to])],
    [base, ({ from, move }) => JSON.stringify([from, moveOf(move)])],
    [base, ({ to, move }) => JSON.stringify([to, moveOf(move)])],
  ]);
  return wanted.map((transition, i) => ({ id: partners[i]?.id ?? newId(), ...transition }));
}

function writeChanges<Values>(fields: Fields, before: Values | undefined, after: Values, keys: (keyof Values)[]): void {
  for (const key of keys) {
    if (JSON.stringify(before?.[key]) !== JSON.stringify(after[key])) change(fields, key as string, after[key]);
  }
}

/** Takes a collection from `before` to `after`. A `needed` part is never removed, and comes back if it has gone. */
function writeParts<Item extends Part>(
  collection: Fields,
  [before, after]: [Item[], Item[]],
  keys: (keyof Item)[],
  needed = new Set<string>(),
): void {
  const [seen, kept, records] = [byId(before), byId(after), new Map(recordsOf(collection))];
  let order = Number([...records.values()].at(-1)?.get("order")) || 0;
  for (const { id } of before) if (!kept.has(id) && !needed.has(id)) collection.delete(id);
  for (const part of after) {
    const { id, ...values } = part;
    const fields = records.get(id);
    if (fields) writeChanges(fields, seen.get(id), part, keys);
    else if (!seen.has(id) || needed.has(id)) collection.set(id, newFields({ ...values, order: ++order }));
  }
}

/** The ends of the transitions that are not in `others`. */
function endsOfNew(transitions: MachineTransition[], others: MachineTransition[]): string[] {
  const known = byId(others);
  return transitions.flatMap(({ id, from, to }) => (known.has(id) ? [] : [from, to]));
}

/**
 * Makes a PDA sheet hold this machine by the fewest edits, so that what stays keeps its id and its place. Given a
 * baseline, it writes only the difference from that. Returns the baseline for the same writer's next call.
 */
export function setMachine(doc: Y.Doc, sheetId: string, pda: Pda, baseline?: Baseline): Baseline {
  const now = readMachine(doc, sheetId);
  const { machine: base, earlier } = baseline ?? { machine: now };
  const [stateRecords, transitionRecords] = [statesOf(doc, sheetId), transitionsOf(doc, sheetId)];
  if (!stateRecords || !transitionRecords) return { machine: base };

  const places = new Map(now.states.map(({ id, position }) => [id, position]));
  const met = {
    states: [...byId([...base.states, ...(earlier?.states ?? [])]).values()].map((state) => ({
      ...state,
      position: places.get(state.id) ?? state.position,
    })),
    transitions: [...byId([...base.transitions, ...(earlier?.transitions ?? [])]).values()],
  };
  const states = identifyStates(pda, base, met.states, now);
  const ids = new Map(states.map(({ name, id }) => [name, id]));
  const wanted = pda.transitions.map((t) => ({ from: ids.get(t.from)!, to: ids.get(t.to)!, move: moveOf(t) }));
  const transitions = identifyTransitions(wanted, base.transitions, met.transitions);
  const { initialStack, acceptBy } = pda;
  const machine: Machine = { ...base, states, transitions, start: ids.get(pda.start)!, initialStack, acceptBy };

  // A state stays if either side has just drawn a transition to it, even though the other has deleted it.
  const needed = new Set([now.transitions, transitions].flatMap((drawn) => endsOfNew(drawn, base.transitions)));
  doc.transact(() => {
    writeParts(stateRecords, [base.states, states], ["name", "accepting"], needed);
    writeParts(transitionRecords, [base.transitions, transitions], ["from", "to", "move"]);
    writeChanges(sheetFields(doc, sheetId)!, base, machine, ["start", "initialStack", "acceptBy"]);
  });
  return { machine, earlier: met };
}
