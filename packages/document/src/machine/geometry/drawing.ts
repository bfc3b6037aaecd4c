// A machine as shapes, without a DOM. It is drawn greedily, from what has the least choice to what has the most:
// states, edges, the start arrow, loops, then labels, each avoiding what came before. Costs O(states · edges).
import type { Machine } from "../read.ts";
import { remembered } from "../remember.ts";
import { bendOf, edgeArrow, inReach, loopArrow, startArrow, type Arrow } from "./arrows.ts";
import { bundleKey, bundlesOf, type Bundle } from "./bundles.ts";
import { boxBeside, labelsAt, placeBlock, type LabelBlock, type LabelShape } from "./labels.ts";
import { Memory, type Step } from "./memory.ts";
import { Obstacles, type Seen } from "./obstacles.ts";
import { angleBetween, angleOf, boundsOf, boxAround, pointOn, type Box, type Curve } from "./plane.ts";
import { shapeOf, type StateShape } from "./states.ts";

/** One arrow, with a label for each transition from `from` to `to`. */
export type EdgeShape = Arrow & { key: string; from: string; to: string; labels: LabelShape[] };
export type Drawing = { states: StateShape[]; edges: EdgeShape[]; start: Arrow | null; bounds: Box };
/** A settled drawing is exactly `drawMachine`'s. In another, some labels and loops have yet to give way to what moved. */
export type Pass = { drawing: Drawing; isSettled: boolean };

/** How many loops and labels a pass places again only because their surroundings have changed. */
const REVISIONS_A_PASS = 8;

const eighths = (turns: number[]): number[] => turns.map((turn) => (turn * Math.PI) / 4);
/** In order of preference: the start arrow comes from the left, and a loop sits on top. */
const START_SIDES = eighths([4, 6, 2, 5, 3, 0, 7, 1]);
const LOOP_SIDES = eighths([6, 2, 0, 4, 7, 5, 1, 3]);

/** The side with the least cost, counting its rank and how near it is to the directions in which arrows meet the state. */
function freeSide(sides: number[], taken: number[], room: number, costOf: (side: number) => number): number {
  let best = { side: sides[0]!, cost: Infinity };
  for (const [rank, side] of sides.entries()) {
    const crowding = taken.reduce((sum, angle) => sum + Math.max(0, room - angleBetween(side, angle)), 0);
    const known = 40 * rank + 4000 * crowding;
    const cost = known < best.cost ? known + costOf(side) : Infinity;
    if (cost < best.cost) best = { side, cost };
  }
  return best.side;
}

function loopSide(state: StateShape, block: LabelBlock, taken: number[], obstacles: Obstacles): number {
  return freeSide(LOOP_SIDES, taken, 0.85, (angle) => {
    const summit = pointOn(loopArrow(state, angle).curve, 0.5);
    return obstacles.costOf(boxAround(summit, 24, 24)) + obstacles.costOf(boxBeside(block, summit, angle));
  });
}

function placeBesideLoop(block: LabelBlock, curve: Curve, side: number, obstacles: Obstacles): Box {
  const box = boxBeside(block, pointOn(curve, 0.5), side);
  return obstacles.costOf(box, 1) === 0 ? box : placeBlock(block, curve, 1, obstacles);
}

const stateShapeOf = remembered(shapeOf);

function draw({ transitions, convention, ...machine }: Machine, memory: Memory): Pass {
  const states = machine.states.map(stateShapeOf);
  const moved = memory.turn(states);
  const shapes = new Map(states.map((state) => [state.id, state]));
  const bundles = memory.keep(["bundles", ""], [transitions, convention], () => bundlesOf(transitions, convention));
  const taken = new Map(states.map((state) => [state.id, [] as number[]]));
  const obstacles = new Obstacles();
  for (const { box } of states) obstacles.addSolid(box);

  let displaced = 0;
  // A choice that must wait keeps what it saw, so the next pass finds it out of date again.
  const stands = ({ seen }: { seen: Seen }): boolean =>
    displaced > REVISIONS_A_PASS || obstacles.isAsSeen(seen) || ++displaced > REVISIONS_A_PASS;
  /** A step that depends on the obstacles as well as on its inputs. */
  const choose = <Choice>(step: Step, inputs: unknown[], judge: () => Choice): Choice =>
    memory.keep(step, inputs, () => obstacles.watch(judge), stands).choice;

  function labelled(key: string, { from, to, block }: Bundle, arrow: Arrow, place: () => Box): EdgeShape {
    const found = choose(["place", key], [block, arrow], place);
    // A block that is placed again where it was keeps its box, so that its neighbours need not be placed again too.
    const { box, edge } = memory.keep(["edge", key], [block, arrow, found.x, found.y], () => ({
      box: found,
      edge: { key, from, to, ...arrow, labels: labelsAt(block, found) },
    }));
    obstacles.addSolid(box);
    return edge;
  }

  const routes = [...bundles].flatMap(([key, bundle]) => {
    const { from, to } = bundle;
    if (from === to) return [];
    const [source, target] = [shapes.get(from)!, shapes.get(to)!];
    const bend = memory.keep(
      ["bend", key],
      [source, target, bundles],
      () => bendOf(source, target, states, bundles.has(bundleKey(to, from))),
      () => inReach(source, target, moved).length === 0,
    );
    const arrow = memory.keep(["arrow", key], [source, target, bend], () => edgeArrow(source, target, bend));
    obstacles.addLine(arrow.curve);
    taken.get(from)!.push(angleOf(source.center, arrow.curve[0]));
    taken.get(to)!.push(angleOf(target.center, arrow.curve[3]));
    // Labels go on the outside of a bend, and above a straight edge.
    const side = Math.sign(bend) || (target.center.x >= source.center.x ? 1 : -1);
    return [{ key, bundle, arrow, side }];
  });

  let start: Arrow | null = null;
  if (machine.start !== null) {
    const [state, angles] = [shapes.get(machine.start)!, taken.get(machine.start)!];
    const side = freeSide(START_SIDES, angles, 0.45, () => 0);
    angles.push(side);
    start = memory.keep(["start", ""], [state, side], () => startArrow(state, side));
    obstacles.addLine(start.curve);
  }

  const edges: EdgeShape[] = [];
  for (const [key, bundle] of bundles) {
    const { from, to, block } = bundle;
    if (from !== to) continue;
    const [state, angles] = [shapes.get(from)!, taken.get(from)!];
    const side = choose(["side", key], [state, block, ...angles], () => loopSide(state, block, angles, obstacles));
    const arrow = memory.keep(["arrow", key], [state, side], () => loopArrow(state, side));
    obstacles.addLine(arrow.curve);
    edges.push(labelled(key, bundle, arrow, () => placeBesideLoop(block, arrow.curve, side, obstacles)));
  }
  for (const { key, bundle, arrow, side } of routes) {
    edges.push(labelled(key, bundle, arrow, () => placeBlock(bundle.block, arrow.curve, side, obstacles)));
  }
  const drawing = { states, edges, start, bounds: boundsOf(obstacles.boxes) };
  return { drawing, isSettled: displaced <= REVISIONS_A_PASS };
}

export const drawMachine = (machine: Machine): Drawing => draw(machine, new Memory()).drawing;

/**
 * Draws one machine after another. Where a machine shares its transitions and most state objects with the last, only
 * what the other states touch is placed again, and the rest keeps its identity. Drawing one machine again and again
 * ends in a settled pass.
 */
export function machineDrawer(): (machine: Machine) => Pass {
  const memory = new Memory();
  return (machine) => draw(machine, memory);
}
