// What all versions of JFLAP share about machines.
import { nameKey, type AcceptanceMode, type Transition } from "@stackroom/automata";
import type { Point } from "@stackroom/document";
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import type { OpenedPda } from "../model.ts";
import { childOf, textIn, type Element } from "../read/xml.ts";
import { quoted } from "../wording.ts";
import { fieldText, symbolsIn, type Splitter } from "./fields.ts";
import type { Findings } from "./findings.ts";

export type SavedState = {
  at: Element;
  id: string;
  name: string;
  label: string;
  position?: Point;
  isInitial: boolean;
  isFinal: boolean;
};

export type SavedMachine = {
  kind: "pda" | "fa";
  at: Element;
  states: SavedState[];
  /** `from` and `to` are ids. */
  transitions: { at: Element; from: string; to: string; read?: Element; pop?: Element; push?: Element }[];
  splitInput: Splitter;
  splitStack: Splitter;
  bottom: string;
  notes: string[];
};

const MAX_NAME_LENGTH = 200;
const FARTHEST = 1e6;

/** JFLAP's ids are numbers, so 01 is 1. */
export const idIn = (text: string | undefined): string => (text ?? "").trim().replace(/^0+(?=\d)/, "");

export function pointIn(element: Element | undefined): Point | undefined {
  const [x, y] = ["x", "y"].map((axis) => parseFloat(textIn(childOf(element, axis)))) as [number, number];
  return Math.abs(x) <= FARTHEST && Math.abs(y) <= FARTHEST ? { x, y } : undefined;
}

/** A distinct name for each id. */
function namesOf(states: SavedState[], findings: Findings): Map<string, string> {
  const wanted = ({ id, name }: SavedState): string => name.trim() || `q${id}`;
  const reserved = new Set(states.map((state) => nameKey(wanted(state))));
  const repeats = new Map<string, number>();
  const names = new Map<string, string>();
  for (const state of states) {
    if (state.id === "") throw findings.damage(state.at, "This state has no id.");
    if (names.has(state.id)) throw findings.damage(state.at, `Two states have the id ${quoted(state.id)}.`);
    let name = wanted(state);
    checkLimit("A state's name", name.length, MAX_NAME_LENGTH, "characters");
    const key = nameKey(name);
    let count = repeats.get(key) ?? 0;
    if (count > 0) {
      do name = wanted(state) + (count < 3 ? "′".repeat(count) : `_${count}`);
      while (reserved.has(nameKey(name)) && ++count);
      reserved.add(nameKey(name));
      const message = `Several states are called ${quoted(wanted(state))}, so the next is ${quoted(name)}.`;
      findings.add("names", "hint", state.at, message);
    }
    repeats.set(key, count + 1);
    names.set(state.id, name);
  }
  return names;
}

/** A finite automaton's label may be a range such as [0-9]. A PDA's never is. */
function rangeIn(text: string): string[][] | undefined {
  const ends = /^\[([ -~])-([ -~])\]$/.exec(text);
  if (!ends) return undefined;
  const [first, last] = [ends[1]!.charCodeAt(0), ends[2]!.charCodeAt(0)];
  return Array.from({ length: last - first + 1 }, (_, i) => [String.fromCharCode(first + i)]);
}

function transitionsOf(saved: SavedMachine, names: Map<string, string>, findings: Findings): Transition[] {
  const transitions: Transition[] = [];
  let size = 0;
  for (const { at, from, to, read, pop, push } of saved.transitions) {
    const nameOf = (id: string): string => {
      if (names.has(id)) return names.get(id)!;
      throw findings.damage(at, `This transition needs a state with the id ${quoted(id)}, and there is none.`);
    };
    size += [read, pop, push].map(fieldText).join("").length;
    checkLimit("This machine", size, FILE_LIMITS.symbols, "symbols");
    const text = fieldText(read);
    if (/^[^,]+,[^,]/.test(text))
      findings.add(
        "list",
        "warning",
        at,
        `JFLAP reads ${quoted(text)} as one string, commas and all, not as a choice.`,
      );
    const stack = (field?: Element): string[] =>
      saved.kind === "fa" ? [] : symbolsIn(field, saved.splitStack, findings);
    for (const symbols of (saved.kind === "fa" && rangeIn(text)) || [symbolsIn(read, saved.splitInput, findings)])
      transitions.push({ from: nameOf(from), to: nameOf(to), read: symbols, pop: stack(pop), push: stack(push) });
    checkLimit("This machine", names.size + transitions.length, FILE_LIMITS.parts, "states and transitions");
  }
  return transitions;
}

function startOf({ at, states }: SavedMachine, names: Map<string, string>, findings: Findings): string {
  const initial = states.filter(({ isInitial }) => isInitial);
  // Each initial state that JFLAP loads replaces the one before.
  const state = initial.at(-1) ?? states[0];
  const name = state ? names.get(state.id)! : "q0";
  if (initial.length === 0) {
    findings.add("start", "error", at, "This machine has no initial state. It cannot run until you choose one.");
  } else if (initial.length > 1) {
    findings.add("start", "warning", state!.at, `Several states are initial. The last, ${quoted(name)}, is the start.`);
  }
  return name;
}

function modeOf({ kind, at, states }: SavedMachine, findings: Findings): AcceptanceMode {
  if (kind === "fa") {
    findings.add("mode", "hint", at, "This is a finite automaton. It opens as a PDA that leaves its stack alone.");
    return "final-state";
  }
  const hasFinal = states.some(({ isFinal }) => isFinal);
  const choice = hasFinal
    ? "It has a final state, so it accepts by final state"
    : "No state is final, so it accepts by empty stack";
  findings.add("mode", "hint", at, `A JFLAP file does not say how its machine accepts. ${choice}.`);
  return hasFinal ? "final-state" : "empty-stack";
}

export function machineFrom(title: string, saved: SavedMachine, findings: Findings): OpenedPda {
  const { states } = saved;
  checkLimit("This machine", states.length, FILE_LIMITS.parts, "states and transitions");
  const names = namesOf(states, findings);
  const nameOf = ({ id }: SavedState): string => names.get(id)!;
  const start = startOf(saved, names, findings);
  const pda = {
    states: states.length > 0 ? states.map(nameOf) : [start],
    start,
    accepting: states.filter(({ isFinal }) => isFinal).map(nameOf),
    initialStack: [saved.bottom],
    acceptBy: modeOf(saved, findings),
    transitions: transitionsOf(saved, names, findings),
  };
  // Programs that write JFLAP files often leave the places out, or put every state on one spot.
  const spots = new Set(states.map(({ position }) => position && `${position.x} ${position.y}`));
  const isPlaced = !spots.has(undefined) && (spots.size > 1 || states.length === 1);
  return {
    kind: "pda",
    title,
    pda,
    ...(!states.some(({ isInitial }) => isInitial) && { lacksStart: true }),
    convention: "jflap",
    positions: new Map(isPlaced ? states.map((state) => [nameOf(state), state.position!]) : []),
    labels: new Map(states.filter(({ label }) => label.trim()).map((state) => [nameOf(state), state.label])),
    notes: saved.notes.filter((note) => note.trim()),
    diagnostics: findings.list(),
  };
}
