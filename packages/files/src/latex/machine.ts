import { printLabel, type Convention, type Pda, type Transition } from "@stackroom/automata";
import type { Drawing } from "@stackroom/document";
import { ACCEPTS_BY, drawingOf } from "../exports/machine.ts";
import type { MachineSubject } from "../exports/request.ts";
import { fitted } from "./document.ts";
import { math } from "./escape.ts";
import { longTable } from "./long-table.ts";
import { breakable, machinePieces, namer, widthOf, type Piece } from "./symbols.ts";
import { PIXELS_PER_CM, tikzOf } from "./tikz.ts";

/** Beyond these, a diagram that is shrunk to the page cannot be read. */
const MAX_DRAWN = { states: 60, transitions: 200, cm: 100, labelLength: 200 };

/** Maheshwari and Smid write a stack with its top on the right, and the other books on the left. */
export const topSide = (convention: Convention): "left" | "right" => (convention === "maheshwari" ? "right" : "left");

export function labelOf(transition: Transition, convention: Convention): Piece {
  const label = printLabel(transition, convention);
  return { latex: math(label), width: 1.3 * widthOf(label) };
}

/** Writes the names of one machine's states. */
export function stateNamer({ states }: Pda): (state: string) => Piece {
  const name = namer(states);
  return (state) => ({ latex: name(state), width: 1.3 * widthOf(state) });
}

/** At the canvas's positions if they fit a page, or else laid out afresh, or else not at all. */
function readableDrawing(subject: MachineSubject, convention: Convention): Drawing | undefined {
  const { pda, positions } = subject;
  if (pda.states.length > MAX_DRAWN.states || pda.transitions.length > MAX_DRAWN.transitions) return undefined;
  const drawing = drawingOf(subject, convention);
  const { bounds, states, edges } = drawing;
  const lines = [...states.map(({ name }) => name), ...edges.flatMap(({ labels }) => labels.map(({ line }) => line))];
  if (lines.some(({ text }) => text.length > MAX_DRAWN.labelLength)) return undefined;
  if (Math.max(bounds.width, bounds.height) <= MAX_DRAWN.cm * PIXELS_PER_CM) return drawing;
  return positions && readableDrawing({ pda }, convention);
}

function listed(pda: Pda, convention: Convention): string[] {
  const name = stateNamer(pda);
  const accepting = pda.accepting.map((state) => `$${name(state).latex}$`).join(",\n") || "none";
  const rows = pda.transitions.map((move) => [name(move.from), labelOf(move, convention), name(move.to)]);
  return [
    `The machine is too large to draw on a page. Its start state is $${name(pda.start).latex}$. Accepting states: ${accepting}.`,
    longTable(["From", "Move", "To"], rows),
  ];
}

/** The diagram, and what a diagram does not show. */
export function machineLatex(subject: MachineSubject, convention: Convention): string[] {
  const { pda } = subject;
  const drawing = readableDrawing(subject, convention);
  const side = topSide(convention);
  const symbols = breakable(machinePieces(side === "left" ? pda.initialStack : pda.initialStack.toReversed()));
  const stack = pda.initialStack.length === 0 ? "empty" : `with $${symbols}$`;
  const top = pda.initialStack.length > 1 ? `, top on the ${side}` : "";
  return [
    ...(drawing ? [fitted(tikzOf(drawing, pda.start))] : listed(pda, convention)),
    `The machine accepts by ${ACCEPTS_BY[pda.acceptBy]}. Its stack starts ${stack}${top}.`,
  ];
}
