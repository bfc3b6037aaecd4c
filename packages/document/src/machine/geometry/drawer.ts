import type { Machine } from "../read.ts";
import { drawInSteps, type Drawing, type Drawn } from "./drawing.ts";
import { drawRoughly } from "./rough.ts";

/** A settled drawing is exactly `drawMachine`'s. In another, some arrows and labels have yet to give way to what moved. */
export type Pass = { drawing: Drawing; isSettled: boolean };

/** A machine of at most this many transitions is drawn exactly at every move. */
const SMALL = 30;
const STEPS_A_PASS = 8;
/** What the browser lays out and paints in a fraction of a frame. */
const EDGES_A_PASS = 5;

/** Whether the two differ only in some states, at most half. More is a new layout, which a rough drawing would garble. */
function isMove(before: Machine, after: Machine): boolean {
  const { states, transitions, convention, start } = before;
  if (transitions !== after.transitions || convention !== after.convention || start !== after.start) return false;
  if (states.length !== after.states.length || states.some(({ id }, i) => id !== after.states[i]!.id)) return false;
  return states.filter((state, i) => state !== after.states[i]).length <= states.length / 2;
}

/** The drawings between two of one machine, each with a few more edges in their places. */
function* between(rough: Drawing, exact: Drawing): Generator<Drawing> {
  const edges = [...rough.edges];
  let changed = 0;
  for (const [i, edge] of exact.edges.entries()) {
    if (edges[i] === edge) continue;
    if (changed > 0 && changed % EDGES_A_PASS === 0) yield { ...exact, edges: [...edges] };
    edges[i] = edge;
    changed++;
  }
}

/**
 * Draws one machine after another. Where a machine shares its transitions and most state objects with the last, what
 * the other states do not touch keeps its identity, and a large one is at first drawn roughly. Each further call with
 * the same machine does a little of the rest, and the last gives a settled pass.
 */
export function machineDrawer(): (machine: Machine) => Pass {
  let drawn: Drawn | undefined;
  let last: { machine: Machine; pass: Pass; passes: Generator<Drawing, Drawing> } | undefined;

  function* passesOf(machine: Machine, rough: Drawing | undefined): Generator<Drawing, Drawing> {
    if (rough) yield rough;
    const steps = drawInSteps(machine, drawn?.memory);
    let step = steps.next();
    for (let count = 1; !step.done; count++, step = steps.next()) if (rough && count % STEPS_A_PASS === 0) yield rough;
    drawn = step.value;
    if (rough) yield* between(rough, drawn.drawing);
    return drawn.drawing;
  }

  function begin(machine: Machine): Generator<Drawing, Drawing> {
    if (!last || machine.transitions.length <= SMALL || !isMove(last.machine, machine))
      return passesOf(machine, undefined);
    return passesOf(machine, drawRoughly(machine, last.pass.drawing, drawn!.bundles));
  }

  return (machine) => {
    if (last?.machine === machine && last.pass.isSettled) return last.pass;
    const passes = last?.machine === machine ? last.passes : begin(machine);
    const { value, done = false } = passes.next();
    last = { machine, passes, pass: { drawing: value, isSettled: done } };
    return last.pass;
  };
}
