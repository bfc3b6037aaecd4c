import type { Convention, Pda } from "@stackroom/automata";
import { pdaOf, readMachine } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import type * as Y from "yjs";

/** A machine without its positions, so that a drag recomputes nothing. The ids are at the indices of the PDA's parts. */
export type Outline = { pda: Pda | null; convention: Convention; stateIds: string[]; transitionIds: string[] };

export function readOutline(doc: Y.Doc, sheetId: string): Outline {
  const machine = readMachine(doc, sheetId);
  return {
    pda: pdaOf(machine),
    convention: machine.convention,
    stateIds: machine.states.map(({ id }) => id),
    transitionIds: machine.transitions.map(({ id }) => id),
  };
}

/** Whether an answer about `asked` is about the machine as it is now, so that its indices fit the outline's ids. */
export const isCurrent = ({ pda }: Outline, asked: Pda): boolean => replaceEqualDeep(pda, asked) === pda;
