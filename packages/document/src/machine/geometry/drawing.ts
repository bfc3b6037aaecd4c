// A machine as shapes, without a DOM. It is drawn greedily, from what has the least choice to what has the most:
// states, edges, the start arrow, loops, then labels, each avoiding what came before. Costs O(states · edges).
import type { Machine } from "../read.ts";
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
/** A drawing with what the next one can reuse. */
export type Drawn = { drawing: Drawing; bundles: Map<string, Bundle>; memory: Memory };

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

/** Labels go on the outside of a bend, and above a straight edge. */
export const labelSide = (source: StateShape, target: StateShape, bend: number): number =>
  Math.sign(bend) || (target.center.x >= source.center.x ? 1 : -1);

/** Pauses before each arrow and each label, and may be left at any pause. */
export function* drawInSteps({ transitions, convention, ...machine }: Machine, last?: Memory): Generator<void, Drawn> {
  const states = machine.states.map(shapeOf);
  const memory = new Memory(states, last);
  const shapes = new Map(states.map((state) => [state.id, state]));
  const bundles = memory.keep(["bundles", ""], [transitions, convention], () => bundlesOf(transitions, convention));
  const taken = new Map(states.map((state) => [state.id, [] as number[]]));
  const obstacles = new Obstacles();
  for (const { box } of states) obstacles.addSolid(box);

  const stands = ({ seen }: { seen: Seen }): boolean => obstacles.isAsSeen(seen);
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

  const routes = [];
  for (const [key, bundle] of bundles) {
    const { from, to } = bundle;
    if (from === to) continue;
    yield;
    const [source, target] = [shapes.get(from)!, shapes.get(to)!];
    const bend = memory.keep(
      ["bend", key],
      [source, target, bundles],
      () => bendOf(source, target, states, bundles.has(bundleKey(to, from))),
      () => inReach(source, target, memory.moved).length === 0,
    );
    const arrow = memory.keep(["arrow", key], [source, target, bend], () => edgeArrow(source, target, bend));
    obstacles.addLine(arrow.curve);
    taken.get(from)!.push(angleOf(source.center, arrow.curve[0]));
    taken.get(to)!.push(angleOf(target.center, arrow.curve[3]));
    routes.push({ key, bundle, arrow, side: labelSide(source, target, bend) });
  }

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
    yield;
    const [state, angles] = [shapes.get(from)!, taken.get(from)!];
    const side = choose(["side", key], [state, block, ...angles], () => loopSide(state, block, angles, obstacles));
    const arrow = memory.keep(["arrow", key], [state, side], () => loopArrow(state, side));
    obstacles.addLine(arrow.curve);
    edges.push(labelled(key, bundle, arrow, () => placeBesideLoop(block, arrow.curve, side, obstacles)));
  }
  for (const { key, bundle, arrow, side } of routes) {
    yield;
    edges.push(labelled(key, bundle, arrow, () => placeBlock(bundle.block, arrow.curve, side, obstacles)));
  }
  return { drawing: { states, edges, start, bounds: boundsOf(obstacles.boxes) }, bundles, memory };
}

export function drawMachine(machine: Machine): Drawing {
  const steps = drawInSteps(machine);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value.drawing;
  }
}
