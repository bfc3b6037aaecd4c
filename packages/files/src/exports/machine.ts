import { checkPda, type AcceptanceMode, type Convention } from "@stackroom/automata";
import { boundsOf, drawMachine, layOut, type Drawing, type Point } from "@stackroom/document";
import { requireAtMost } from "./limits.ts";
import type { MachineSubject } from "./request.ts";

export const ACCEPTS_BY: Record<AcceptanceMode, string> = {
  "final-state": "final state",
  "empty-stack": "empty stack",
  both: "final state and empty stack",
};

const MAX_DRAWN = { states: 300, transitions: 2_000, pixelsAcross: 20_000 };

/** A state that was dropped far away would leave the others too small to see. */
function areUsable(points: (Point | undefined)[]): boolean {
  if (!points.every((point) => point !== undefined)) return false;
  const { width, height } = boundsOf(points.map((point) => ({ ...point, width: 0, height: 0 })));
  return Math.max(width, height) <= MAX_DRAWN.pixelsAcross;
}

/** The canvas's drawing, with states' names as ids. A machine without usable positions is laid out afresh. */
export function drawingOf({ pda, positions }: MachineSubject, convention: Convention): Drawing {
  const advice = "Export it as text or LaTeX instead.";
  requireAtMost(pda.states.length, MAX_DRAWN.states, "A picture", "states", advice);
  requireAtMost(pda.transitions.length, MAX_DRAWN.transitions, "A picture", "transitions", advice);
  checkPda(pda);
  const places =
    positions && areUsable(pda.states.map((name) => positions.get(name))) ? positions : layOut(pda, convention);
  return drawMachine({
    ...pda,
    convention,
    states: pda.states.map((name) => ({
      id: name,
      name,
      position: places.get(name)!,
      accepting: pda.accepting.includes(name),
    })),
    transitions: pda.transitions.map(({ from, to, ...move }, index) => ({ id: String(index), from, to, move })),
  });
}
