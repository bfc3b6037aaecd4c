// What is on the page so far, filed by grid cell, so that judging a place looks only at its neighbourhood.
import { boxAround, clamp, distance, overlapArea, pointOn, type Box, type Curve } from "./plane.ts";

const CELL = 96;
const DOT = { size: 8, spacing: 12, most: 48 };
/** Text across a line can still be read; text across text or a state cannot. */
const WEIGHTS = { line: 1, solid: 8 };

type Obstacle = { box: Box; weight: number; lastQuery: number };

/** `| 0` keeps the keys small integers, which a Map finds fastest. */
const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL) | 0;

function cellsOf({ x, y, width, height }: Box): number[] {
  const cells = [];
  for (let column = cellOf(x); column * CELL <= x + width; column++) {
    for (let row = cellOf(y); row * CELL <= y + height; row++) cells.push(column * 0x8000 + row);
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
  #queries = 0;
  readonly boxes: Box[] = [];

  addSolid(box: Box): void {
    this.#add({ box, weight: WEIGHTS.solid, lastQuery: 0 });
  }

  addLine(curve: Curve): void {
    for (const box of dotsAlong(curve)) this.#add({ box, weight: WEIGHTS.line, lastQuery: 0 });
  }

  /** The weighted area that a box would cover: 0 in a free place. Counting stops once it reaches `enough`. */
  costOf(box: Box, enough = Infinity): number {
    // An obstacle can be in several cells, and counts once.
    const query = ++this.#queries;
    let cost = 0;
    for (const cell of cellsOf(box)) {
      for (const obstacle of this.#cells.get(cell) ?? []) {
        if (obstacle.lastQuery === query) continue;
        obstacle.lastQuery = query;
        cost += obstacle.weight * overlapArea(box, obstacle.box);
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
