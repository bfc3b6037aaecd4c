// The three kinds of arrow. An edge is a parabola: at the share t of its way it lies 4·bend·t·(1 − t) off the straight
// line, so whether a bend clears a state is one comparison, and routing an edge costs O(states).
import type { Point } from "../read.ts";
import { angleOf, clamp, distance, mix, step, type Curve } from "./plane.ts";
import { rimOf, type StateShape } from "./states.ts";

/** `curve` stops at the notch of `head`, a polygon whose first point is the tip. */
export type Arrow = { curve: Curve; head: Point[] };

const HEAD = { length: 12, notch: 9, spread: 0.36 };
const CLEARANCE = 14;
/** The bends to try in turn, as shares of an edge's length. */
const BENDS = [0.06, 0.1, 0.14, 0.18, 0.23, 0.29, 0.36, 0.45];
/** The bend that keeps two opposite edges apart. */
const PARTING = { share: 0.12, least: 16, most: 34 };
const LOOP = { halfWidth: 12, reach: 58, flare: 0.42 };
const START_LENGTH = 38;

function arrowAlong([start, first, second, tip]: Curve): Arrow {
  const back = angleOf(tip, second);
  const notch = step(tip, back, HEAD.notch);
  const barb = (side: number): Point => step(tip, back + side * HEAD.spread, HEAD.length);
  return { curve: [start, first, second, notch], head: [tip, barb(1), notch, barb(-1)] };
}

/** A state at the share `t` of an edge's way and `offset` off its straight line, which the edge must pass by `room`. */
type Passing = { t: number; offset: number; room: number };

/** The states that some bend of an edge could come too near. No other has a say in its route. */
export function inReach(from: StateShape, to: StateShape, states: StateShape[]): Passing[] {
  const length = distance(from.center, to.center) || 1;
  const [dx, dy] = [(to.center.x - from.center.x) / length, (to.center.y - from.center.y) / length];
  const widest = Math.max(PARTING.most, BENDS.at(-1)! * length);
  const steepest = Math.hypot(1, (4 * widest) / length);
  const found: Passing[] = [];
  for (const state of states) {
    const x = state.center.x - from.center.x;
    const y = state.center.y - from.center.y;
    const t = (x * dx + y * dy) / length;
    if (state === from || state === to || t <= 0 || t >= 1) continue;
    const offset = x * dy - y * dx;
    const room = state.radius + state.stretch * Math.abs(dy) + CLEARANCE;
    if (Math.abs(offset) <= widest + room * steepest) found.push({ t, offset, room });
  }
  return found;
}

/** The least bend that clears the other states; positive is to the traveller's left. Of two opposite edges, each keeps left. */
export function bendOf(from: StateShape, to: StateShape, states: StateShape[], hasOpposite: boolean): number {
  const length = distance(from.center, to.center) || 1;
  const between = inReach(from, to, states);
  const isClear = (bend: number): boolean =>
    between.every(({ t, offset, room }) => {
      const slope = (4 * bend * (1 - 2 * t)) / length;
      return Math.abs(offset - 4 * bend * t * (1 - t)) >= room * Math.sqrt(1 + slope * slope);
    });

  const plain = hasOpposite ? clamp(PARTING.share * length, PARTING.least, PARTING.most) : 0;
  if (isClear(plain)) return plain;
  const wider = BENDS.map((share) => share * length).filter((bend) => bend > plain);
  // Loops like the top of a state, so a detour tries the underside first.
  const down = to.center.x > from.center.x ? -1 : 1;
  const detours = hasOpposite ? wider : wider.flatMap((bend) => [down * bend, -down * bend]);
  return detours.find(isClear) ?? plain;
}

export function edgeArrow(from: StateShape, to: StateShape, bend: number): Arrow {
  const left = angleOf(from.center, to.center) - Math.PI / 2;
  const middle = mix(from.center, to.center, 0.5);
  const aim = step(middle, left, 2 * bend);
  const [start, tip] = [rimOf(from, angleOf(from.center, aim)), rimOf(to, angleOf(to.center, aim))];
  // The rims lie off the line already, so the control point moves in to keep the summit at `bend`.
  const chord = mix(start, tip, 0.5);
  const control = step(
    chord,
    left,
    2 * (bend - ((chord.x - middle.x) * Math.cos(left) + (chord.y - middle.y) * Math.sin(left))),
  );
  return arrowAlong([start, mix(start, control, 2 / 3), mix(tip, control, 2 / 3), tip]);
}

/** A clockwise loop on the side of a state that `angle` points to. */
export function loopArrow(state: StateShape, angle: number): Arrow {
  const spread = Math.asin(LOOP.halfWidth / distance(state.center, rimOf(state, angle)));
  const [start, tip] = [rimOf(state, angle - spread), rimOf(state, angle + spread)];
  const [first, second] = [step(start, angle - LOOP.flare, LOOP.reach), step(tip, angle + LOOP.flare, LOOP.reach)];
  return arrowAlong([start, first, second, tip]);
}

/** The arrow from nowhere that marks the start state, on the side that `angle` points to. */
export function startArrow(state: StateShape, angle: number): Arrow {
  const tip = rimOf(state, angle);
  const start = step(tip, angle, START_LENGTH);
  return arrowAlong([start, mix(start, tip, 1 / 3), mix(start, tip, 2 / 3), tip]);
}
