// What is on the page so far, filed by grid cell, so that judging a place looks only at its neighbourhood.
import { boxAround, clamp, distance, overlapArea, pointOn, type Box, type Curve } from "./plane.ts";

const CELL = 96;
const DOT = { size: 8, spacing: 12, most: 48 };
/** Text across a line can still be read; text across text or a state cannot. */
const WEIGHTS = { line: 1, solid: 8 };

type Obstacle = { box: Box; weight: number };

function cellsOf({ x, y, width, height }: Box): number[] {
  const cells = [];
  for (let column = Math.floor(x / CELL); column * CELL <= x + width; column++) {
    for (let row = Math.floor(y / CELL); row * CELL <= y + height; row++) cells.push(column * 0x8000 + row);
  }
  return cells;
}

/** Small boxes along a curve, which stand for it. */
function dotsAlong(curve: Curve): Box[] {
  const length = distance(curve[0], curve[1]) + distance(curve[1], curve[2]) + distance(curve[2], curve[3]);
  const count = clamp(Math.ceil(length / DOT.spacing), 1, DOT.most);
  const dots = [];
  for (let i = 0; i <= count; i++) dots.push(boxAround(pointOn(curve, i / count), DOT.size, DOT.size));
  return dots;
}

export class Obstacles {
  readonly #cells = new Map<number, Obstacle[]>();
  readonly boxes: Box[] = [];

  addSolid(box: Box): void {
    this.#add({ box, weight: WEIGHTS.solid });
  }

  addLine(curve: Curve): void {
    for (const box of dotsAlong(curve)) this.#add({ box, weight: WEIGHTS.line });
  }

  /** The weighted area that a box would cover: 0 in a free place. Counting stops once it reaches `enough`. */
  costOf(box: Box, enough = Infinity): number {
    const counted = new Set<Obstacle>();
    let cost = 0;
    for (const cell of cellsOf(box)) {
      for (const obstacle of this.#cells.get(cell) ?? []) {
        const area = overlapArea(box, obstacle.box);
        if (area === 0 || counted.has(obstacle)) continue;
        counted.add(obstacle);
        cost += obstacle.weight * area;
        if (cost >= enough) return cost;
      }
    }
    return cost;
  }

  #add(obstacle: Obstacle): void {
    this.boxes.push(obstacle.box);
    for (const cell of cellsOf(obstacle.box)) {
      (this.#cells.get(cell) ?? this.#cells.set(cell, []).get(cell)!).push(obstacle);
    }
  }
}
