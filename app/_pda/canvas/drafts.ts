// What someone is typing on the canvas, and how it gets into the document.
import { inputAlphabetOf, nameKey, printLabel, readLabel, stackAlphabetOf } from "@stackroom/automata";
import type { LabelReading } from "@stackroom/automata";
import { addTransition, readMachine, updateState, updateTransition, type Machine } from "@stackroom/document";
import type * as Y from "yjs";

export type Draft =
  | { kind: "name"; id: string; text: string }
  | { kind: "label"; id: string; text: string }
  | { kind: "transition"; id: typeof NEW_TRANSITION; text: string; from: string; to: string };

/** The id under which a transition is drawn while its label is being typed. */
export const NEW_TRANSITION = "new-transition";

/** A draft of a state's name or a transition's label, as it is now. */
export function draftOf(machine: Machine, id: string): Draft | undefined {
  const state = machine.states.find((found) => found.id === id);
  if (state) return { kind: "name", id, text: state.name };
  const transition = machine.transitions.find((found) => found.id === id);
  return transition && { kind: "label", id, text: printLabel(transition.move, machine.convention) };
}

export const hasStates = ({ states }: Machine, ...ids: string[]): boolean =>
  ids.every((id) => states.some((state) => state.id === id));

function nameProblem(machine: Machine, { id, text }: Draft): string | null {
  const name = text.trim();
  if (!hasStates(machine, id)) return "Someone has deleted this state.";
  if (!name) return "A state needs a name.";
  const namesake = machine.states.find((state) => state.id !== id && nameKey(state.name) === nameKey(name));
  return namesake ? `Another state is called ${namesake.name}. Choose a different name.` : null;
}

function readingOf(machine: Machine, text: string): LabelReading {
  const transitions = machine.transitions.map(({ from, to, move }) => ({ from, to, ...move }));
  const pda = { initialStack: machine.initialStack, transitions };
  return readLabel(text, machine.convention, { stack: stackAlphabetOf(pda), input: inputAlphabetOf(pda) });
}

/** The warnings about a label that can be saved. */
export function labelWarnings(machine: Machine, text: string): string[] {
  const { move, diagnostics } = readingOf(machine, text);
  return move ? diagnostics.map(({ message }) => message) : [];
}

/** Why a draft cannot be saved, or null if it can. */
export function problemOf(machine: Machine, draft: Draft): string | null {
  if (draft.kind === "name") return nameProblem(machine, draft);
  if (draft.kind === "transition" ? !hasStates(machine, draft.from, draft.to) : !draftOf(machine, draft.id)) {
    return "Someone has deleted this transition or one of its states.";
  }
  const { move, diagnostics } = readingOf(machine, draft.text);
  return move ? null : (diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0]!).message;
}

/** Writes a draft and returns null, or writes nothing and returns the reason. */
export function saveDraft(doc: Y.Doc, sheetId: string, draft: Draft): string | null {
  const machine = readMachine(doc, sheetId);
  if (draft.kind === "label" && draft.text === draftOf(machine, draft.id)?.text) return null;
  const problem = problemOf(machine, draft);
  if (problem !== null) return problem;
  if (draft.kind === "name") updateState(doc, sheetId, draft.id, { name: draft.text.trim() });
  else {
    const move = readingOf(machine, draft.text).move!;
    if (draft.kind === "transition") addTransition(doc, sheetId, { from: draft.from, to: draft.to, move });
    else updateTransition(doc, sheetId, draft.id, { move });
  }
  return null;
}
