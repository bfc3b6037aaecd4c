// A machine as shapes, without a DOM. It is drawn greedily, from what has the least choice to what has the most:
// states, edges, the start arrow, loops, then labels, each avoiding what came before. Costs O(states · edges).
import type { Machine } from "../read.ts";
import { remembered } from "../remember.ts";
import { bendOf, edgeArrow, loopArrow, startArrow, type Arrow } from "./arrows.ts";
import { bundleKey, bundlesOf } from "./bundles.ts";
import { boxBeside, labelsAt, placeBlock, type LabelBlock, type LabelShape } from "./labels.ts";
import { Obstacles } from "./obstacles.ts";
import { angleBetween, angleOf, boundsOf, boxAround, pointOn, type Box } from "./plane.ts";
import { shapeOf, type StateShape } from "./states.ts";

/** One arrow, with a label for each transition from `from` to `to`. */
export type EdgeShape = Arrow & { key: string; from: string; to: string; labels: LabelShape[] };
export type Drawing = { states: StateShape[]; edges: EdgeShape[]; start: Arrow | null; bounds: Box };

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

function drawLoop(state: StateShape, block: LabelBlock, taken: number[], obstacles: Obstacles): [Arrow, Box] {
  const side = freeSide(LOOP_SIDES, taken, 0.85, (angle) => {
    const summit = pointOn(loopArrow(state, angle).curve, 0.5);
    return obstacles.costOf(boxAround(summit, 24, 24)) + obstacles.costOf(boxBeside(block, summit, angle));
  });
  const arrow = loopArrow(state, side);
  obstacles.addLine(arrow.curve);
  const box = boxBeside(block, pointOn(arrow.curve, 0.5), side);
  return [arrow, obstacles.costOf(box, 1) === 0 ? box : placeBlock(block, arrow.curve, 1, obstacles)];
}

const stateShapeOf = remembered(shapeOf);

export function drawMachine(machine: Machine): Drawing {
  const states = machine.states.map(stateShapeOf);
  const shapes = new Map(states.map((state) => [state.id, state]));
  const bundles = bundlesOf(machine.transitions, machine.convention);
  const taken = new Map(states.map((state) => [state.id, [] as number[]]));
  const obstacles = new Obstacles();
  for (const { box } of states) obstacles.addSolid(box);

  const routes = [...bundles].flatMap(([key, { from, to, block }]) => {
    if (from === to) return [];
    const [source, target] = [shapes.get(from)!, shapes.get(to)!];
    const bend = bendOf(source, target, states, bundles.has(bundleKey(to, from)));
    const arrow = edgeArrow(source, target, bend);
    obstacles.addLine(arrow.curve);
    taken.get(from)!.push(angleOf(source.center, arrow.curve[0]));
    taken.get(to)!.push(angleOf(target.center, arrow.curve[3]));
    // Labels go on the outside of a bend, and above a straight edge.
    const side = Math.sign(bend) || (target.center.x >= source.center.x ? 1 : -1);
    return [{ edge: { key, from, to, ...arrow }, block, side }];
  });

  let start: Arrow | null = null;
  if (machine.start !== null) {
    const [state, angles] = [shapes.get(machine.start)!, taken.get(machine.start)!];
    const side = freeSide(START_SIDES, angles, 0.45, () => 0);
    angles.push(side);
    start = startArrow(state, side);
    obstacles.addLine(start.curve);
  }

  const edges: EdgeShape[] = [];
  for (const [key, { from, to, block }] of bundles) {
    if (from !== to) continue;
    const [arrow, box] = drawLoop(shapes.get(from)!, block, taken.get(from)!, obstacles);
    obstacles.addSolid(box);
    edges.push({ key, from, to, ...arrow, labels: labelsAt(block, box) });
  }
  for (const { edge, block, side } of routes) {
    const box = placeBlock(block, edge.curve, side, obstacles);
    obstacles.addSolid(box);
    edges.push({ ...edge, labels: labelsAt(block, box) });
  }
  return { states, edges, start, bounds: boundsOf(obstacles.boxes) };
}
