// Questions about where things are in a drawing.
import { boundsOf, distanceToState, overlapArea } from "@stackroom/document";
import type { Box, Drawing, Point, StateShape } from "@stackroom/document";
import { contains } from "./view.ts";

/** The nearest state that is at most `reach` from a point. */
export function stateNear({ states }: Drawing, point: Point, reach: number): StateShape | undefined {
  const near = states.filter((state) => distanceToState(state, point) <= reach);
  return near.sort((a, b) => distanceToState(a, point) - distanceToState(b, point))[0];
}

/** Every state and label. */
export function partsOf({ states, edges }: Drawing): { id: string; box: Box }[] {
  return [...states, ...edges.flatMap((edge) => edge.labels)];
}

export function boxOfParts(drawing: Drawing, ids: string[]): Box | undefined {
  const wanted = new Set(ids);
  const boxes = partsOf(drawing).flatMap(({ id, box }) => (wanted.has(id) ? [box] : []));
  return boxes.length > 0 ? boundsOf(boxes) : undefined;
}

/** Whether this is a label above its arrow, which a panel beneath it would hide. */
export function isAboveArrow({ edges }: Drawing, id: string | undefined): boolean {
  return edges.some(({ labels, curve }) =>
    labels.some((label) => label.id === id && label.box.y < (curve[1].y + curve[2].y) / 2),
  );
}

export function partsWithin(drawing: Drawing, area: Box): string[] {
  return partsOf(drawing).flatMap(({ id, box }) => (overlapArea(area, box) > 0 ? [id] : []));
}

export const boxBetween = (...corners: Point[]): Box => boundsOf(corners.map((at) => ({ ...at, width: 0, height: 0 })));

const SPACING = { x: 200, y: 150 };
export const roomAround = ({ x, y }: Point): Box => ({ x: x - 60, y: y - 60, width: 120, height: 120 });

/** A free place for a new state: beside the newest one if that is in sight, and in sight itself if it can be. */
export function freePlace(drawing: Drawing, sight: Box): Point {
  const newest = drawing.states.findLast(({ box }) => contains(sight, box))?.center;
  const origin = newest ?? { x: sight.x + Math.min(sight.width / 4, SPACING.x), y: sight.y + sight.height / 2 };
  const places = [0, 1, -1, 2, -2].flatMap((row) =>
    [0, 1, -1, 2, -2].map((column) => ({ x: origin.x + column * SPACING.x, y: origin.y + row * SPACING.y })),
  );
  const free = places.filter((place) => partsWithin(drawing, roomAround(place)).length === 0);
  const beyond = { x: drawing.bounds.x + drawing.bounds.width + SPACING.x, y: origin.y };
  return free.find((place) => contains(sight, roomAround(place))) ?? free[0] ?? beyond;
}

/** Lines a point up with any of the others that it is nearly level with, or nearly above. */
export function aligned(point: Point, others: Point[], reach: number): Point {
  const snap = (axis: keyof Point): number =>
    others.find((other) => Math.abs(other[axis] - point[axis]) <= reach)?.[axis] ?? Math.round(point[axis]);
  return { x: snap("x"), y: snap("y") };
}
