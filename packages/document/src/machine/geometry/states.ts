import type { MachineState, Point } from "../read.ts";
import { remembered } from "../remember.ts";
import { boxAround, clamp, type Box } from "./plane.ts";
import { typesetName, type TextLine } from "./typeset.ts";

/** A circle; for a long name, two half circles whose centres lie `stretch` to each side of `center`. */
export type StateShape = {
  id: string;
  name: TextLine;
  accepting: boolean;
  center: Point;
  radius: number;
  stretch: number;
  box: Box;
};

const [RADIUS, MAX_RADIUS] = [28, 42];
/** Leaves room for an accepting state's inner circle. */
const NAME_MARGIN = 10;
/** A document can hold any number, and arithmetic on huge ones loses all precision. */
const FARTHEST = 1e6;

export const shapeOf = remembered(({ id, name: text, accepting, position }: MachineState): StateShape => {
  const name = typesetName(text);
  const half = Math.max(RADIUS, Math.ceil(0.53 * name.width) + NAME_MARGIN);
  const radius = half <= MAX_RADIUS ? half : RADIUS;
  const center = { x: clamp(position.x, -FARTHEST, FARTHEST), y: clamp(position.y, -FARTHEST, FARTHEST) };
  return { id, name, accepting, center, radius, stretch: half - radius, box: boxAround(center, 2 * half, 2 * radius) };
});

/** How far a point is from a state's outline; negative inside it. */
export function distanceToState({ center, radius, stretch }: StateShape, { x, y }: Point): number {
  return Math.hypot(Math.max(Math.abs(x - center.x) - stretch, 0), y - center.y) - radius;
}

/** Where the ray from a state's centre in this direction crosses its outline. */
export function rimOf({ center, radius, stretch }: StateShape, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const hitsFlatSide = radius * Math.abs(cos) < stretch * Math.abs(sin);
  const length = hitsFlatSide
    ? radius / Math.abs(sin)
    : stretch * Math.abs(cos) + Math.sqrt(radius ** 2 - (stretch * sin) ** 2);
  return { x: center.x + length * cos, y: center.y + length * sin };
}
